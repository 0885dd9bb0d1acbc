"""The filing's judgements, with their reasons: selected values, methods and rounding."""

from collections import Counter

from ratefiling.derivations.expressions import text_of
from ratefiling.filings import schema
from ratefiling.reports.document import Exhibit, Heading, Link, Number, Row, Table, fixed, given
from ratefiling.reports.footnotes import figure_name
from ratefiling.reports.layout import folded
from ratefiling.reports.shown import ShownResults
from ratefiling.results.reader import key_of
from ratefiling.results.record import Record
from ratefiling.text.numbers import counted, format_number, given_decimals
from ratefiling.text.words import capitalized, listed, short_date, spoken, titled

AVERAGES = {
    "simple": "simple average",
    "volume": "volume-weighted average",
    "ex_high_low": "average without the highest and lowest",
    "median": "median",
    "volume_ex_high_low": "volume-weighted average, without the highest and lowest ratio,",
    "bridge": "average bridge ratio",
}
# The tables whose reasons stand beside their rows, here or elsewhere in the book.
TOLD = {"selections", "development_selections", "tails", "trends", "trend_breaks", "accepted_warnings", "published"}
TOLD |= {"profit_model", "cash_patterns"}


def exhibits(results: ShownResults) -> list[Exhibit]:
    pages = {
        ("selections", "Selected values"): [
            _selected_values(results),
            _supplied_ratios(results),
            _excluded_ratios(results),
        ],
        ("weights", "Methods of estimating ultimate losses"): [_method_weights(results), _expected_ratios(results)],
        ("methods", "Development and trend methods"): [_development(results), _trends(results)],
        ("reasons", "Reasons for other judgements"): [_reasons(results)],
        ("rounding", "Rounding"): [_rounding(results)],
    }
    filled = {name: [table for table in tables if table.rows] for name, tables in pages.items()}
    return [
        Exhibit((topic,), title, tables, "", [titled(topic)]) for (topic, title), tables in filled.items() if tables
    ]


def _value(value: float) -> str:
    return format_number(value, given_decimals(value, 4))


def _window(periods: int | None, excluded: tuple[int, ...] = ()) -> str:
    years = f"the latest {counted(periods, 'year')}" if periods else "all years"
    return f"{years}, leaving out {listed(list(map(str, excluded)))}" if excluded else years


def choices_of(results: ShownResults, triangle: str) -> list[Record]:
    """A triangle's development selections in order, as far as they are used: the tail covers the later reports."""
    last = results.row("inputs.tails", triangle=triangle).from_report - 1
    used = []
    for row in results.rows("inputs.development_selections", triangle=triangle):
        if row.last_report <= last:
            used.append(row)
        elif row.first_report <= last:
            ends = {"last_report": last, "curve_last_report": row.curve_last_report or row.last_report}
            used.append(Record(row.table, vars(row) | ends))
    return sorted(used, key=lambda row: row.first_report)


def report_range(choice: Record) -> str:
    first, last = choice.first_report, choice.last_report
    return f"Report {first}" if first == last else f"Reports {first} to {last}"


def selection_method(choice: Record) -> str:
    if choice.method == "value":
        return f"a selected value of {_value(choice.value)}"
    window = _window(choice.periods, choice.excluded_years)
    if choice.method == "curve":
        reach = f" through report {choice.curve_last_report}" if choice.curve_last_report else ""
        return f"a curve of degree {choice.curve_degree}, fitted{reach} to the averages of {window}"
    return f"the {AVERAGES[choice.method]} of {window}"


def tail_method(tail: Record) -> str:
    if tail.method == "value":
        return f"a selected value of {_value(tail.value)}"
    if tail.method == "prior_years":
        return f"the average tail ratio of {_window(tail.periods)}"
    if tail.method == "incurred":
        bridge = f", times {_value(tail.value)}" if tail.value not in (None, 1) else ""
        return f"the incurred factor to ultimate at report {tail.from_report}{bridge}"
    points = f"the last {tail.periods}" if tail.periods else "all the"
    reach = counted(tail.horizon, "report")
    return f"an {spoken(tail.method)} curve, fitted to {points} selections and run on for {reach}"


def _with_reasons(title: str, headings: list[Heading], rows: list[Row]) -> Table:
    """Each row ends in its reason. The column stands only if one is given."""
    if any(row.cells[-1] for row in rows):
        return Table(title, [*headings, "Reason"], rows)
    return Table(title, headings, [Row(row.cells[:-1]) for row in rows])


def _selected_values(results: ShownResults) -> Table:
    rows = []
    for row in results.rows("inputs.selections"):
        key = key_of(row)
        decimals = given_decimals(row.value, results.shown_decimals(key))
        replaced, derivations = results.figures[key].unselected_value, results.derivations
        formula = derivations.unselected(derivations.operand(key)).rounded
        values = [given(row, "value", decimals), None if replaced is None else Number(replaced, decimals, term=formula)]
        rows.append(Row([figure_name(key, results.label), *values, Link("", key), row.reason]))
    return _with_reasons(
        "Values used in place of the computed ones", ["Figure", "Selected", "Computed", "Exhibit"], rows
    )


def _supplied_ratios(results: ShownResults) -> Table:
    counts = Counter((row.triangle, row.basis) for row in results.rows("inputs.supplied_ratios"))
    rows = [
        Row([titled(triangle), basis, Link("", ("development", triangle)), fixed(count)])
        for (triangle, basis), count in sorted(counts.items())
    ]
    note = "These ratios are inputs, used as given. The development exhibits set them in italics."
    return Table("Supplied ratios", ["Triangle", "Basis", "Exhibit", "Ratios"], rows, [note])


def _excluded_ratios(results: ShownResults) -> Table:
    rows = [
        Row(
            [
                titled(row.triangle),
                str(row.origin_year),
                str(row.report),
                Link("", ("development", row.triangle)),
                row.reason,
            ]
        )
        for row in results.rows("inputs.excluded_ratios")
    ]
    return _with_reasons("Ratios left out of the averages", ["Triangle", "Year", "From report", "Exhibit"], rows)


def _method_weights(results: ShownResults) -> Table:
    rows = [
        Row(
            [
                titled(row.segment) or "All",
                str(row.origin_year or "All"),
                titled(row.method),
                given(row, "weight", 2),
                row.reason,
            ]
        )
        for row in results.rows("inputs.method_weights")
    ]
    table = _with_reasons("Weights", ["Segment", "Year", "Method", "Weight"], rows)
    table.notes = ["The most specific rows apply: for a segment and year, then a year, then a segment, then all."]
    return table


def _expected_ratios(results: ShownResults) -> Table:
    rows = [
        Row([titled(row.segment), str(row.origin_year), given(row, "ratio"), row.reason])
        for row in results.rows("inputs.expected_loss_ratios")
    ]
    return _with_reasons("Expected loss ratios", ["Segment", "Year", "Ratio"], rows)


def _development(results: ShownResults) -> Table:
    rows = []
    for tail in results.rows("inputs.tails"):
        lines = [(report_range(row), selection_method(row), row.reason) for row in choices_of(results, tail.triangle)]
        lines.append((f"Tail, from {tail.from_report}", tail_method(tail), tail.reason))
        for position, (reports, method, reason) in enumerate(lines):
            name = None if position else Link(titled(tail.triangle), ("development", tail.triangle))
            rows.append(Row([name, reports, capitalized(method), reason]))
    return _with_reasons("Development", ["Triangle", "Factors", "Method"], rows)


def _trends(results: ShownResults) -> Table:
    rows = []
    for trend in results.rows("inputs.trends"):
        excluded = f", leaving out {listed(list(map(str, trend.excluded_years)))}" if trend.excluded_years else ""
        method = f"Fitted over {trend.first_year} to {trend.last_year}{excluded}"
        method = method if results.keys("trend_base", segment=trend.segment) else "Not fitted"
        if results.rows("inputs.selections", quantity="annual_trend", segment=trend.segment):
            method += "; a selected trend is used"
        rows.append(Row([Link(titled(trend.segment), ("trend", trend.segment)), method, trend.reason]))
        for row in results.rows("inputs.trend_breaks", segment=trend.segment):
            step = f"{'Lowered' if row.adjustment < 0 else 'Raised'} by {_value(abs(row.adjustment))}"
            rows.append(Row([None, f"{step} from {short_date(row.effective_date)}", row.reason]))
    return _with_reasons("Trend", ["Series", "Method"], rows)


def _reasons(results: ShownResults) -> Table:
    rows = []
    for name, table in schema.tables().items():
        if "reason" in table.columns and name not in TOLD:
            named_by = [column for column in table.columns if column in (*table.key, "name")]
            rows += [
                Row([titled(name), ", ".join(filter(None, (text_of(row[key]) for key in named_by))), row.reason])
                for row in results.rows(f"inputs.{name}")
                if row.reason
            ]
    return Table("", ["Table", "Row", "Reason"], rows)


def _rounding(results: ShownResults) -> Table:
    rows = []
    for row in results.rows("inputs.rounding"):
        name = results.label(row.quantity) if row.quantity in results.glossary else titled(row.quantity)
        rows.append(Row([name + (f" ({spoken(row.applies_to)})" if row.applies_to else ""), given(row, "decimals", 0)]))
    note = (
        "These figures are rounded half up, and later lines use the rounded value. Any other figure keeps its full "
        "precision, so a line worked from the digits shown may differ in the last place."
    )
    table = Table("", ["Figure", "Decimals"], rows, [note])
    return folded(table, 2) if rows else table
