"""A made-up state in the style of NCCI's filings: policy years and accident years, blended into one change."""

import math
from collections.abc import Iterator

from example_filing.drawing import Cells, Draws, table
from ratefiling.filings.filing import FilingInputs, TableData

SEED = 2026
MAIN, OTHER = "example_blend", "example_blend_accident_years"
FIRST_YEAR, LATEST_YEAR = 2012, 2023
CALENDAR_YEARS = range(2019, LATEST_YEAR + 1)
TAIL_REPORT = 8
PREMIUM = 420_000_000  # Of the latest year, at current loss costs.
CHANGES = {2016: 0.968, 2017: 0.955, 2018: 0.972, 2019: 0.948, 2020: 0.981, 2021: 0.964, 2022: 0.957, 2023: 0.976}
CHANGES |= {2024: 0.969}
# Each segment's loss ratio in the latest accident year, at current loss costs, and its annual trend.
SEGMENTS = {"indemnity": (0.355, 0.965), "medical": (0.505, 0.975)}
# The share of an accident year that is still to come at first report, and how much of that is left a year later.
PATTERNS = {
    "indemnity_paid": (0.78, 0.70),
    "indemnity_incurred": (0.44, 0.64),
    "medical_paid": (0.58, 0.76),
    "medical_incurred": (0.27, 0.76),
}
DIFFERENTIALS = {"manufacturing": 0.994, "contracting": 0.981, "office": 1.012, "goods_and_services": 1.009}
DIFFERENTIALS |= {"miscellaneous": 1.003}
THREE_PLACES = """link_ratio link_ratio_average cumulative_factor on_level_factor loss_ratio trend_factor
    combined_trend_factor trended_loss_ratio average_loss_ratio average_trended_loss_ratio law_adjusted_loss_ratio
    indicated_change manual_change"""
DOLLARS = "adjusted_premium on_level_premium ultimate_losses adjusted_losses"
HEADER = "state bureau title effective_date based_on without"
TITLE = "Made-Up Example: January 1, 2025 Loss Costs and Assigned Risk Rates"


def blend() -> list[FilingInputs]:
    draws = Draws(SEED)
    losses = {
        (segment, year): _premium(year) * ratio * trend ** (year - LATEST_YEAR) * draws.factor(0.025)
        for segment, (ratio, trend) in SEGMENTS.items()
        for year in range(FIRST_YEAR, LATEST_YEAR + 1)
    }
    main = {
        "filing": table(HEADER, ("ZY", "Made-Up Council", TITLE, "2025-01-01", "", "")),
        **_experience(draws, "policy_year", losses),
        **_judgements(),
    }
    without = "blended_filings indication_steps industry_groups markets"
    other = {
        "filing": table(HEADER, ("ZY", "Made-Up Council", f"{TITLE}, Accident Years", "2025-01-01", MAIN, without)),
        **_experience(draws, "accident_year", losses),
        "trends": table("segment reason", *((segment, "Selected on the policy years") for segment in SEGMENTS)),
    }
    return [FilingInputs(MAIN, main), FilingInputs(OTHER, other)]


def _premium(year: float) -> float:
    return float(PREMIUM * 1.035 ** (year - LATEST_YEAR))


def _level(year: int) -> float:
    return 1 / math.prod(factor for at, factor in CHANGES.items() if at > year)


def _experience(draws: Draws, basis: str, losses: dict[tuple[str, int], float]) -> dict[str, TableData]:
    lag = int(basis == "policy_year")
    years = range(2016, LATEST_YEAR + 1 - lag)
    links: list[Cells] = [(name, 1, TAIL_REPORT - 1, "simple", 2 if "paid" in name else 5) for name in PATTERNS]
    tails: list[Cells] = [
        (
            name,
            TAIL_REPORT,
            "value",
            f"{1 / _reported(name, TAIL_REPORT, lag):.3f}",
            "From a made-up study of old years",
        )
        for name in PATTERNS
    ]
    return {
        "indication": table(
            "origin_basis market price_basis trend_to_date lae_ratio reason",
            (basis, "voluntary", "loss_cost", "2026-01-01", 0.19, "Losses are loaded at the current LAE provision"),
        ),
        "experience_years": table("origin_year weight", *((year, int(year in years[-2:])) for year in years)),
        "call_data": table(
            "basis triangle origin_year is_prior_years calendar_year opening_amount closing_amount",
            *_calls(draws, lag, losses),
        ),
        "development_selections": table(
            "triangle first_report last_report method periods", *links, *[("premium", 1, 2, "simple", 3)] * lag
        ),
        "tails": table(
            "triangle from_report method value reason",
            *tails,
            *[("premium", 3, "value", 1, "Audits are complete by third report")] * lag,
        ),
    }


def _reported(triangle: str, report: int, lag: int, noise: float = 1) -> float:
    """A policy year's accidents are half a year older than an accident year's at the same report."""
    to_come, decay = PATTERNS.get(triangle, (0.03 * lag, 0.1))
    return float(1 - to_come * decay ** (report - 1 + lag / 2) * noise)


def _calls(draws: Draws, lag: int, losses: dict[tuple[str, int], float]) -> Iterator[Cells]:
    for year in range(FIRST_YEAR, LATEST_YEAR + 1 - lag):
        ultimates = {segment: (losses[segment, year] + losses[segment, year + lag]) / 2 for segment in SEGMENTS}
        ultimates["premium"] = _premium(year + lag / 2) * (_level(year) + _level(year - 1 + lag)) / 2
        for triangle in ("premium", *PATTERNS):
            ultimate = ultimates[triangle.split("_")[0]]
            amounts = {
                at: round(ultimate * _reported(triangle, at - year + 1 - lag, lag, draws.factor(0.008)))
                for at in range(year + lag, LATEST_YEAR + 1)
            }
            for at in CALENDAR_YEARS:
                if at in amounts:
                    yield "reported", triangle, year, "false", at, amounts.get(at - 1, ""), amounts[at]


def _judgements() -> dict[str, TableData]:
    return {
        "rounding": table(
            "quantity decimals", *((name, 3) for name in THREE_PLACES.split()), *((name, 0) for name in DOLLARS.split())
        ),
        "level_changes": table(
            "series effective_date applies_to factor",
            *(("voluntary", f"{year}-01-01", "new_and_renewal", factor) for year, factor in CHANGES.items()),
        ),
        "trends": table("segment first_year last_year", *((segment, 2016, LATEST_YEAR - 1) for segment in SEGMENTS)),
        "selections": table(
            "quantity segment item value reason",
            *(
                ("annual_trend", name, "base", trend, "The fit, tempered by longer experience")
                for name, (_, trend) in SEGMENTS.items()
            ),
        ),
        "blended_filings": table(
            "other_filing weight reason", (OTHER, 0.5, "Accident years are more recent, and policy years more mature")
        ),
        "indication_steps": table(
            "position name factor reason",
            (1, "medical_fee_schedule", 1.004, "The schedule of 2024 is not in the experience"),
            (2, "loss_adjustment_expense", 1.008, "The provision rises from 19% to 20% of losses"),
        ),
        "industry_groups": table("industry_group differential", *DIFFERENTIALS.items()),
        "markets": table(
            "market current_multiplier proposed_multiplier reason",
            ("residual", 1.62, 1.65, "Servicing carriers' expenses have risen"),
        ),
    }
