"""The other methods that a reviewer usually tries."""

from collections.abc import Iterator
from decimal import Decimal

from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.text.numbers import counted
from ratefiling.text.words import spoken
from ratefiling.what_ifs.alternative import Alternative
from ratefiling.what_ifs.judgements import fitted_tails
from ratefiling.what_ifs.methods import other_methods
from ratefiling.what_ifs.variants import (
    LINKS,
    Changes,
    removed,
    reports_of,
    updated,
    where,
    whole,
    without_trend_selections,
)

LONGEST_AVERAGE = 5  # In years, short of all of them.
SHORTEST_TREND = 3  # A line through two years is no fit.
POINT = Decimal("0.01")


def usual_alternatives(filing: FilingInputs) -> Iterator[Alternative]:
    if filing.rows("indication"):
        for tried in (other_methods, _averages, _tails, _years_left_out, _trend_windows, _trend_points):
            yield from tried(filing)


def _averages(filing: FilingInputs) -> Iterator[Alternative]:
    """Of the loss triangles. Selected values and excluded years stay, as they are priced on their own."""
    rows = [row for row in filing.rows(LINKS) if row["triangle"] != "premium" and row["method"] != "value"]
    triangles = {row["triangle"] for row in rows}
    ratios = [row for row in where(filing, "call_data", triangle=triangles) if row.get("opening_amount")]
    ratios += where(filing, "supplied_ratios", triangle=triangles)
    years = len({whole(row["calendar_year"]) for row in ratios})
    too_few = f"The loss triangles have ratios of only {counted(years, 'calendar year')}."

    for periods in range(1, LONGEST_AVERAGE + 1):
        label = f"Loss link ratios from the latest {f'{periods} years' if periods > 1 else 'year'}"
        changes = updated(filing, LINKS, rows, periods=str(periods))
        yield Alternative(f"average_{periods}_years", "development", label, changes, too_few * (periods > years))
    if years > LONGEST_AVERAGE:
        label = f"Loss link ratios from all {years} years"
        yield Alternative("average_all_years", "development", label, updated(filing, LINKS, rows, periods=""))

    links = [row for row in rows if row["method"] != "bridge"]
    for method, kind in (("simple", "Simple"), ("volume", "Volume-weighted")):
        changes = updated(filing, LINKS, links, method=method)
        yield Alternative(f"{method}_averages", "development", f"{kind} averages of the loss link ratios", changes)
    if mixed := _volume_but_for_supplied(filing, links):
        label = "Volume-weighted averages of the loss link ratios, but simple where a ratio is supplied"
        yield Alternative("volume_where_possible", "development", label, mixed)
    # The filing's own window may be too short to leave anything out of.
    periods = min(years, LONGEST_AVERAGE) if years >= 3 else LONGEST_AVERAGE
    for method, manner in (
        ("ex_high_low", "without the highest and lowest"),
        ("volume_ex_high_low", "volume-weighted without the highest and lowest"),
        ("median", "by their median"),
    ):
        label = f"Loss link ratios from the latest {periods} years, {manner}"
        changes = updated(filing, LINKS, links, method=method, periods=str(periods))
        yield Alternative(f"{method}_averages", "development", label, changes, too_few * (periods > years))


def _volume_but_for_supplied(filing: FilingInputs, links: list[InputRow]) -> Changes:
    """One supplied ratio in a window rules out volume averages throughout, which would leave many filings without."""
    latest = max(whole(row["calendar_year"]) for row in filing.rows("call_data"))
    rows = []
    for row in links:
        span = whole(row.get("periods") or str(latest)) + len(row.get("excluded_years", "").split())
        ratios = where(filing, "supplied_ratios", triangle=row["triangle"], kind="link")
        supplied = {whole(ratio["report"]) for ratio in ratios if whole(ratio["calendar_year"]) > latest - span}
        for report in reports_of(row):
            method = "simple" if report in supplied else "volume"
            rows.append(row | {"first_report": str(report), "last_report": str(report), "method": method})
    is_mixed = len({row["method"] for row in rows}) > 1
    return {LINKS: removed(filing, LINKS, links)[LINKS] + rows} if is_mixed else {}


def _tails(filing: FilingInputs) -> Iterator[Alternative]:
    """A paid tail that is the incurred one follows it."""
    tails = [row for row in filing.rows("tails") if row["triangle"] != "premium" and row["method"] != "incurred"]
    incurred = [row for row in tails if row["triangle"].endswith("_incurred")]
    changes = updated(filing, "tails", incurred, method="prior_years", periods="", value="")
    yield Alternative("prior_years_tails", "tail", "Incurred tails from the average tail ratio of all years", changes)
    for method in ("exponential", "inverse_power"):
        label = f"Loss tails from an {spoken(method)} curve through the last ten selections"
        yield Alternative(f"{method}_tails", "tail", label, fitted_tails(filing, tails, method))
    changes = updated(filing, "tails", tails, method="value", periods="", value="1")
    yield Alternative("no_tails", "tail", "No loss development in the tail", changes)


def _fitted(filing: FilingInputs) -> list[InputRow]:
    selected = [row.get("segment") for row in where(filing, "selections", quantity="annual_trend")]
    return [row for row in filing.rows("trends") if row["segment"] not in selected]


def _fitted_years(trend: InputRow) -> list[int]:
    window = range(whole(trend["first_year"]), whole(trend["last_year"]) + 1)
    return [year for year in window if str(year) not in trend.get("excluded_years", "").split()]


def _refitted(filing: FilingInputs, trends: list[InputRow]) -> tuple[Changes, str]:
    """The changes that put these rows in trends, and any obstacle."""
    by_segment = {row["segment"]: row for row in trends}
    changes = {"trends": [by_segment.get(row["segment"], row) for row in filing.rows("trends")]}
    is_short = any(len(_fitted_years(row)) < SHORTEST_TREND for row in trends)
    obstacle = f"Fewer than {SHORTEST_TREND} years would be left to fit." if is_short else ""
    return changes | without_trend_selections(filing, by_segment), obstacle


def _years_left_out(filing: FilingInputs) -> Iterator[Alternative]:
    for row in filing.rows("experience_years"):
        year, changes = row["origin_year"], updated(filing, "experience_years", [row], weight="0")
        yield Alternative(f"without_{year}", "experience", f"Year {year} left out of the experience period", changes)
    trends = _fitted(filing)
    for left_out in sorted({year for row in trends for year in _fitted_years(row)}):
        rows = [
            row | {"excluded_years": f"{row.get('excluded_years', '')} {left_out}".strip()}
            for row in trends
            if left_out in _fitted_years(row)
        ]
        label = f"Year {left_out} left out of the fitted trends"
        yield Alternative(f"trends_without_{left_out}", "trend", label, *_refitted(filing, rows))


def _trend_windows(filing: FilingInputs) -> Iterator[Alternative]:
    fitted = _fitted(filing)

    def starting(trend: InputRow, years_later: int) -> InputRow:
        return trend | {"first_year": str(whole(trend["first_year"]) + years_later)}

    for trend in filing.rows("trends"):
        for years_later, length in ((2, "shorter"), (-2, "longer")) if trend.get("first_year") else ():
            row = starting(trend, years_later)
            label = f"The {spoken(row['segment'])} trend fitted to {row['first_year']}-{row['last_year']}"
            label += f", 2 years {length}" if trend in fitted else ", in place of the selected one"
            yield Alternative(f"{row['segment']}_trend_{length}", "trend", label, *_refitted(filing, [row]))
    for years_later in (1, 2, -1, -2):
        length = f"{counted(abs(years_later), 'year')} {'shorter' if years_later > 0 else 'longer'}"
        rows = [starting(trend, years_later) for trend in fitted]
        yield Alternative(
            f"trends {length}", "trend", f"Every fitted trend's window {length}", *_refitted(filing, rows)
        )


def _trend_points(filing: FilingInputs) -> Iterator[Alternative]:
    segments = [row["segment"] for row in filing.rows("trends")]
    # A point on frequency as well would be two points on the loss ratio.
    losses = [segment for segment in segments if segment not in ("frequency", "premium")]
    scopes = [("loss", "The trend of every loss segment", losses)] if len(losses) > 1 else []
    scopes += [(segment, f"The {spoken(segment)} trend", [segment]) for segment in segments]
    for name, subject, chosen in scopes:
        is_masked = bool(where(filing, "selections", quantity=("trend_years", "trend_factor"), segment=chosen))
        obstacle = "Its years or factors of trend are selected." * is_masked
        for direction, point in (("higher", POINT), ("lower", -POINT)):
            label = f"{subject} one point {direction} a year"
            yield Alternative(f"{name}_trend_{direction}", "trend", label, _shifted(filing, chosen, point), obstacle)


def _shifted(filing: FilingInputs, segments: list[str], point: Decimal) -> Changes:
    """A break before the first year adds to the base trend, and each later break starts from the base again."""
    start = f"{min(whole(row['origin_year']) for row in filing.rows('experience_years'))}-01-01"
    breaks = [
        row | {"adjustment": str(Decimal(row["adjustment"]) + point)} if row["segment"] in segments else row
        for row in filing.rows("trend_breaks")
    ]
    covered = [row["segment"] for row in breaks if row["effective_date"] <= start]
    added = [
        {"segment": each, "effective_date": start, "adjustment": str(point)} for each in segments if each not in covered
    ]
    return {"trend_breaks": breaks + added}
