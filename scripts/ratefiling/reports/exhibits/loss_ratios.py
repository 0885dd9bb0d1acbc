"""The loss ratios of all years together, then a page for each."""

from ratefiling.reports.charts.experience import loss_ratio_chart
from ratefiling.reports.document import Exhibit, Heading, Link, Row, RowStyle, Table, Topic, given
from ratefiling.reports.exhibits.indication import by_segment
from ratefiling.reports.lines import Lines, product
from ratefiling.reports.results import FilingResults, grouped
from ratefiling.text.words import capitalized, titled


def exhibits(results: FilingResults) -> list[Exhibit]:
    years = results.years("loss_ratio")
    if not years:
        return []
    methods = [method for method in ("paid", "incurred") if results.keys("loss_ratio", item=method)]
    return [_overview(results, years, methods), *(_year(results, year, methods) for year in reversed(years))]


def _overview(results: FilingResults, years: list[int], methods: list[str]) -> Exhibit:
    shown = [*methods, "average"] if len(methods) > 1 else methods
    segments = [*results.segments, "total"] if len(results.segments) > 1 else results.segments
    points = {
        titled(segment): {
            titled(method): {
                y: value for y in years if (value := results.value("loss_ratio", segment, y, method)) is not None
            }
            for method in shown
        }
        for segment in segments
    }
    weights = {row.origin_year: row.weight for row in results.rows("inputs.experience_years")}
    headings: list[Heading] = [capitalized(results.year_name), "Weight"]
    headings += [(titled(segment), titled(method)) for segment in segments for method in shown]
    rows = [
        Row(
            [
                Link(str(year), ("loss ratio", str(year))),
                given(weights[year] or None, 0),
                *(results.figure("loss_ratio", segment, year, method) for segment in segments for method in shown),
            ]
        )
        for year in years
    ]
    table = Table("", headings, rows, ["Only the years with a weight are trended and averaged in the indication."])
    return Exhibit(("loss ratios",), "Loss ratios of all years", [loss_ratio_chart(points), table], "All years")


def _year(results: FilingResults, year: int, methods: list[str]) -> Exhibit:
    settings = results.row("inputs.indication")
    lines = Lines([*map(titled, results.segments), "Total"])
    premium = _premium(results, lines, year)

    lines.heading("Adjustments to losses")
    adjustments = [
        lines.add(
            "Benefit on-level factor", by_segment(results, "on_level_factor", year), source=("on-level", "benefits")
        )
    ]
    factors = [
        row for row in results.rows("inputs.origin_year_factors", origin_year=year) if row.applies_to != "premium"
    ]
    for name, rows in grouped(factors, "name").items():
        values = {row.applies_to: row.value for row in rows}
        adjustments.append(lines.add(titled(name), [given(values.get(segment)) for segment in results.segments]))
    if settings.lae_ratio:
        ratio = lines.add("Loss adjustment expense ratio", [given(settings.lae_ratio) for _ in results.segments])
        adjustments.append(f"(1 + {ratio})")

    def add(quantity: str, method: str, formula: str = "", source: Topic | list[Topic] = ()) -> str:
        return lines.add(results.label(quantity), by_segment(results, quantity, year, method), formula, source)

    def to_loss_ratio(method: str, formula: str) -> tuple[str, str]:
        ultimate = add("ultimate_losses", method, formula)
        adjusted = add("adjusted_losses", method, product([ultimate, *adjustments]))
        cells = by_segment(results, "loss_ratio", year, method)
        style: RowStyle = "answer" if method == "average" else "total"
        return ultimate, lines.add("Loss ratio", cells, f"{adjusted} / {premium}", style=style)

    weighted = []
    for method in methods:
        triangles = [f"{segment}_{method}" for segment in results.segments]
        lines.heading(f"{titled(method)} method")
        cited = [
            add("reported_losses", method, source=[("call", "reported", triangle) for triangle in triangles]),
            add("loss_development_factor", method, source=[("development", triangle) for triangle in triangles]),
            add("basis_adjustment", method, "adjusted / reported call data"),
        ]
        weight = settings.paid_weight if method == "paid" else 1 - settings.paid_weight
        ultimate, _ = to_loss_ratio(method, product(cited))
        if weight:
            weighted.append(ultimate if weight == 1 else f"{weight:g} x {ultimate}")

    lines.heading("Average of the methods" if len(weighted) > 1 else "Carried to the indication")
    _, ratio = to_loss_ratio("average", " + ".join(weighted))
    if results.figure("normalized_frequency", year=year):
        frequencies = [results.figure("normalized_frequency", year=year) for _ in results.segments]
        ratio += " / " + lines.add(results.label("normalized_frequency"), [*frequencies], source=("trend", "frequency"))
    add("severity_ratio", "", ratio)
    name = f"{capitalized(results.year_name)} {year}"
    return Exhibit(("loss ratio", str(year)), f"{name} loss ratio", [lines.table()], name)


def _premium(results: FilingResults, lines: Lines, year: int) -> str:
    def add(quantity: str, formula: str = "", source: Topic = (), segment: str = "") -> str:
        return lines.add(results.label(quantity), results.figure(quantity, segment, year), formula, source)

    lines.heading("Premium")
    cited = [
        add("reported_premium", source=("call", "reported", "premium")),
        add("premium_development_factor", source=("premium development",)),
    ]
    for row in results.rows("inputs.origin_year_factors", origin_year=year, applies_to="premium"):
        cited.append(lines.add(titled(row.name), given(row.value)))
    cited = [
        add("adjusted_premium", product(cited)),
        add("on_level_factor", source=("on-level", "premium"), segment="premium"),
    ]
    return lines.add(
        results.label("on_level_premium"), results.figure("on_level_premium", year=year), product(cited), style="total"
    )
