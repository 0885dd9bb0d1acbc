"""Made-up call tables, and the judgements and rating values that go with them."""

import math
from collections.abc import Iterator
from itertools import product

from example_filing.class_book import GROUPS, MANUAL_YEARS
from example_filing.drawing import Cells, Draws, table
from ratefiling.filings.filing import TableData

LATEST_YEAR = 2023
PRIOR_YEARS = 2011  # This policy year stands for itself and all before it.
CALENDAR_YEARS = range(2020, LATEST_YEAR + 1)
EXPERIENCE_YEARS = range(2016, LATEST_YEAR)
TAIL_REPORT = 8
RATE_CHANGES = {2017: 0.975, 2018: 0.990, 2019: 0.962, 2020: 0.981, 2021: 1.012, 2022: 0.968, 2023: 0.979, 2024: 0.985}
FREQUENCY_TREND = 0.965
# Each segment's loss ratio in the latest policy year, at current rates, and its severity trend.
SEGMENTS = {"indemnity": (0.268, 1.022), "medical": (0.305, 1.031)}
# The share of the ultimate amount that is still to come at first report, and how much of that is left a year later.
PATTERNS = {
    "premium": (0.012, 0.2),
    "indemnity_paid": (0.70, 0.74),
    "indemnity_incurred": (0.36, 0.66),
    "medical_paid": (0.45, 0.82),
    "medical_incurred": (0.22, 0.79),
}
EXPENSES = [
    ("commission", "acquisition", 0.072, 0.070),
    ("other_acquisition", "acquisition", 0.031, 0.030),
    ("general_expenses", "general", 0.052, 0.054),
    ("premium_discount", "premium_discount", 0.078, 0.076),
    ("premium_tax", "premium_levy", 0.025, 0.025),
    ("underwriting_profit", "profit", 0.025, 0.025),
]
FOUR_PLACES = """link_ratio link_ratio_average cumulative_factor on_level_factor loss_ratio normalized_frequency
    severity_ratio annual_trend trend_factor combined_trend_factor trended_loss_ratio average_loss_ratio
    average_trended_loss_ratio law_adjusted_loss_ratio loss_ratio_with_excess expense_provision indicated_change
    collectible_ratio collectible_ratio_change manual_change expected_loss_law_factor expected_loss_trend_factor
    expense_allowance expected_loss_product expected_loss_factor tax_multiplier_term tax_multiplier
    limited_retro_development_factor"""
DOLLARS = "adjusted_premium on_level_premium ultimate_losses adjusted_losses"


def indication(draws: Draws, manual_premiums: dict[str, float]) -> dict[str, TableData]:
    years = EXPERIENCE_YEARS
    frequencies = {year: FREQUENCY_TREND ** (year - years[-1]) * draws.factor(0.012) for year in range(2000, 2024)}
    return {
        "rounding": table(
            "quantity decimals", *((name, 4) for name in FOUR_PLACES.split()), *((name, 0) for name in DOLLARS.split())
        ),
        "indication": table(
            "origin_basis market price_basis trend_to_date lae_ratio loss_assessment_ratio excess_loss_factor "
            "future_benefit_factor",
            ("policy_year", "voluntary", "rate", "2026-01-01", 0.17, 0.03, 0.02, 1.004),
        ),
        "experience_years": table("origin_year weight", *((year, int(year in years[-3:])) for year in years)),
        "call_data": table(
            "basis triangle origin_year is_prior_years calendar_year opening_amount closing_amount",
            *_calls(draws, sum(manual_premiums.values()), frequencies),
        ),
        **_development(),
        "level_changes": table(
            "series effective_date applies_to factor",
            *(("voluntary", f"{year}-01-01", "new_and_renewal", factor) for year, factor in RATE_CHANGES.items()),
            ("indemnity", "2021-07-01", "in_force", 1.015),
        ),
        "claim_frequency": table("origin_year frequency", *((year, f"{14 * frequencies[year]:.2f}") for year in years)),
        "trends": table(
            "segment first_year last_year", *((segment, years[0], years[-1]) for segment in [*SEGMENTS, "frequency"])
        ),
        "law_adjustments": table(
            "law segment factor in_experience_rating",
            ("fee_schedule", "indemnity", 1, "true"),
            ("fee_schedule", "medical", 0.985, "true"),
        ),
        "expenses": table(
            "period name category provision",
            *(("current", name, category, current) for name, category, current, _ in EXPENSES),
            *(("proposed", name, category, proposed) for name, category, _, proposed in EXPENSES),
        ),
        "industry_groups": table(
            "industry_group current_collectible_ratio",
            *((name, group.collectible_ratio) for name, group in GROUPS.items()),
        ),
        "collectible_premium": table(
            "industry_group manual_year manual_premium collected_premium", *_collected(draws, manual_premiums)
        ),
    }


def _calls(draws: Draws, premium: float, frequencies: dict[int, float]) -> Iterator[Cells]:
    for year in range(PRIOR_YEARS, LATEST_YEAR + 1):
        age = year - EXPERIENCE_YEARS[-1]
        on_level = premium * 1.03**age * (12 if year == PRIOR_YEARS else 1)
        ultimates = {"premium": on_level / math.prod(factor for at, factor in RATE_CHANGES.items() if at > year)}
        for segment, (loss_ratio, trend) in SEGMENTS.items():
            ultimates[segment] = on_level * loss_ratio * frequencies[year] * trend**age * draws.factor(0.02)
        for triangle, (to_come, decay) in PATTERNS.items():
            # The prior years are on average much older than the latest of them.
            lag = 9 if year == PRIOR_YEARS else 0
            amounts = {
                at: round(
                    ultimates[triangle.split("_")[0]]
                    * (1 - to_come * decay ** (at - year - 1 + lag) * draws.factor(0.02))
                )
                for at in range(year + 1, LATEST_YEAR + 1)
            }
            for at in CALENDAR_YEARS:
                if at in amounts:
                    is_prior_years = str(year == PRIOR_YEARS).lower()
                    yield "reported", triangle, year, is_prior_years, at, amounts.get(at - 1, ""), amounts[at]


def _collected(draws: Draws, manual_premiums: dict[str, float]) -> Iterator[Cells]:
    for (name, group), year in product(GROUPS.items(), MANUAL_YEARS):
        manual = manual_premiums[name] * 1.03 ** (year - MANUAL_YEARS[1])
        yield name, year, round(manual), round(manual / group.collectible_ratio * draws.factor(0.015))


def _development() -> dict[str, TableData]:
    last = TAIL_REPORT - 1
    selections: list[Cells] = [("premium", 1, 3, "simple", 4)]
    tails: list[Cells] = [("premium", 4, "value", "", 1, "Audits are complete by fourth report")]
    for segment in SEGMENTS:
        selections += [
            (f"{segment}_paid", 1, last - 1, "volume", 3),
            (f"{segment}_paid", last, last, "bridge", 4),
            (f"{segment}_incurred", 1, last, "simple", 4),
        ]
        tails += [
            (f"{segment}_paid", TAIL_REPORT, "incurred", "", "", ""),
            (f"{segment}_incurred", TAIL_REPORT, "prior_years", 4, "", ""),
        ]
    return {
        "development_selections": table("triangle first_report last_report method periods", *selections),
        "tails": table("triangle from_report method periods value reason", *tails),
    }


def rating_values() -> dict[str, TableData]:
    development = {2021: 1.31, 2022: 1.48, 2023: 1.92}
    return {
        "experience_rating_factors": table(
            "industry_group origin_year name value",
            *((name, year, "loss_ratio_development", development[year]) for name, year in product(GROUPS, development)),
        ),
        "tax_multiplier": table("expense_offset", (0.012,)),
        "retro_development": table("adjustment factor", (1, 0.31), (2, 0.22), (3, 0.16)),
        "excess_loss_factors": table("hazard_group loss_limit factor", ("C", 100_000, 0.37), ("C", 500_000, 0.11)),
    }
