"""A made-up small carrier: ten thin accident years, valued each June 30."""

import math
from collections.abc import Iterator

from example_filing.drawing import Cells, Draws, table
from ratefiling.filings.filing import TableData

LATEST_YEAR = 2023  # Stands for June 30, 2024.
YEARS = range(2014, LATEST_YEAR + 1)
EXPERIENCE_YEARS = YEARS[-6:]
TAIL_REPORT = 9
RATE_CHANGES = {2018: 0.98, 2020: 0.97, 2022: 1.02, 2024: 0.99}
TREND = 0.99  # Of the on-level loss ratio.
SEGMENTS = {"indemnity": 0.29, "medical": 0.32}  # The loss ratio of the latest year, at current rates.
# The share of the ultimate amount that is still to come at 18 months, and how much of that is left a year later.
PATTERNS = {
    "indemnity_paid": (0.66, 0.68),
    "indemnity_incurred": (0.30, 0.60),
    "medical_paid": (0.46, 0.74),
    "medical_incurred": (0.20, 0.70),
}
LARGE_CLAIM = ("medical_incurred", 2019, 2)  # Its reserve goes up between this report and the next.
EXPENSES = [
    ("commission", "acquisition", 0.11),
    ("general_expenses", "general", 0.085),
    ("premium_tax", "premium_levy", 0.03),
    ("underwriting_profit", "profit", 0.04),
]


def carrier(draws: Draws) -> dict[str, TableData]:
    return {
        "indication": table(
            "origin_basis market price_basis trend_to_date lae_ratio months_after_year_end "
            "cape_cod_decay cape_cod_trend",
            ("accident_year", "voluntary", "rate", "2026-01-01", 0.19, 6, 0.75, TREND),
        ),
        "experience_years": table(
            "origin_year weight", *((year, int(year in YEARS[-5:])) for year in EXPERIENCE_YEARS)
        ),
        "call_data": table("basis triangle origin_year calendar_year opening_amount closing_amount", *_calls(draws)),
        **_development(),
        **_methods(),
        "level_changes": table(
            "series effective_date applies_to factor",
            *(("voluntary", f"{year}-01-01", "new_and_renewal", factor) for year, factor in RATE_CHANGES.items()),
        ),
        "trends": table("segment", *((segment,) for segment in SEGMENTS)),
        "selections": table(
            "quantity segment item value reason",
            *(
                ("annual_trend", each, "base", TREND, "The bureau's trend: six thin years can't be fitted")
                for each in SEGMENTS
            ),
        ),
        "credibility": table(
            "claims full_credibility_claims prior_indicated_change prior_filed_change prior_effective_date reason",
            (2900, 7000, 0.975, 0.99, "2024-01-01", "The claims of the five weighted years"),
        ),
        "expenses": table(
            "period name category provision",
            *((period, *row) for period in ("current", "proposed") for row in EXPENSES),
        ),
    }


def _to_current(year: int) -> float:
    """Half of an accident year is earned on the policies of the year before."""
    return math.prod(factor ** (1 if at > year else 0.5) for at, factor in RATE_CHANGES.items() if at >= year)


def _loss_ratio(segment: str, year: int) -> float:
    return SEGMENTS[segment] * TREND ** (year - LATEST_YEAR) * _to_current(year)


def _calls(draws: Draws) -> Iterator[Cells]:
    for year in YEARS:
        premium = round(14e6 * 1.04 ** (year - LATEST_YEAR) * draws.factor(0.03))
        yield "reported", "premium", year, LATEST_YEAR, "", premium
        for segment in SEGMENTS:
            ultimate = premium * _loss_ratio(segment, year) * draws.factor(0.09)
            for triangle, amounts in _amounts(draws, segment, year, ultimate).items():
                for lag, amount in enumerate(amounts):
                    yield "reported", triangle, year, year + lag, amounts[lag - 1] if lag else "", amount


def _to_come(triangle: str, report: int) -> float:
    share, decay = PATTERNS[triangle]
    return share * decay ** (report - 1) if report else 1


def _amounts(draws: Draws, segment: str, year: int, ultimate: float) -> dict[str, list[int]]:
    paid, incurred = f"{segment}_paid", f"{segment}_incurred"
    amounts: dict[str, list[int]] = {paid: [], incurred: []}
    share = 0.0
    for report in range(1, LATEST_YEAR - year + 2):
        share += (_to_come(paid, report - 1) - _to_come(paid, report)) * draws.factor(0.05 if report == 1 else 0.15)
        reserves = (_to_come(paid, report) - _to_come(incurred, report)) * draws.factor(0.1)
        if (incurred, year) == LARGE_CLAIM[:2] and report > LARGE_CLAIM[2]:
            reserves += 0.25
        amounts[paid].append(round(ultimate * share))
        amounts[incurred].append(round(ultimate * (share + reserves)))
    return amounts


def _development() -> dict[str, TableData]:
    selections: list[Cells] = []
    tails: list[Cells] = []
    for triangle in PATTERNS:
        early = "volume_ex_high_low" if triangle.endswith("paid") else "median"
        selections += [(triangle, 1, 3, early, 7), (triangle, 4, TAIL_REPORT - 1, "volume", "")]
        tail = f"{1 / (1 - _to_come(triangle, TAIL_REPORT)):.3f}"
        tails.append(
            (triangle, TAIL_REPORT, "value", tail, str(triangle.endswith("incurred")).lower(), "The bureau's tail")
        )
    return {
        "excluded_ratios": table(
            "triangle origin_year report reason", (*LARGE_CLAIM, "One claim became a permanent total")
        ),
        "development_selections": table("triangle first_report last_report method periods", *selections),
        "tails": table("triangle from_report method value standard_errors reason", *tails),
    }


def _methods() -> dict[str, TableData]:
    young, youngest = YEARS[-2:]
    return {
        "method_weights": table(
            "segment origin_year method weight reason",
            ("", young, "incurred", 2, "At 30 months, case reserves say more than payments"),
            ("", young, "cape_cod_paid", 1, ""),
            ("", young, "cape_cod_incurred", 1, ""),
            ("", youngest, "bf_paid", 1, "At 18 months, too little is known to develop"),
            ("", youngest, "bf_incurred", 2, ""),
            ("", youngest, "cape_cod_incurred", 1, ""),
            ("", youngest, "expected", 0, "Shown for comparison"),
        ),
        "expected_loss_ratios": table(
            "segment origin_year ratio reason",
            *((segment, youngest, f"{_loss_ratio(segment, youngest):.3f}", "The year's plan") for segment in SEGMENTS),
        ),
    }
