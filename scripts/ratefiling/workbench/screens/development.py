"""One triangle: its link ratios and averages to click, its tail, and its segment's methods."""

from collections.abc import Iterator
from dataclasses import replace

from ratefiling.derivations.terms import Members, Operand, Operation
from ratefiling.derivations.values import value_of
from ratefiling.filings import schema
from ratefiling.reports.document import Cell, Label, Number, Paragraph, Row, Table, worked
from ratefiling.reports.exhibits import methods, triangles
from ratefiling.reports.exhibits.development import triangle_order
from ratefiling.text.words import capitalized, titled
from ratefiling.what_ifs.methods import WEIGHTS
from ratefiling.what_ifs.variants import LINKS, where
from ratefiling.workbench.moves import method_weights
from ratefiling.workbench.screens.dots import DotChart
from ratefiling.workbench.screens.grids import grid
from ratefiling.workbench.screens.parts import Controls, Screen, choice, entry, setting

HOW = "Click a ratio to leave it out or put it back, and an average to select it. Shift-click explains either."
REPORTS_DRAWN = 12  # On each side of the tail's start.


def development(screen: Screen) -> None:
    results = screen.results
    names = sorted({row.triangle for row in results.rows("development_factors")}, key=triangle_order)
    losses = next(name for name in names if name != "premium")
    triangle = screen.choose({name: titled(name) for name in names}, losses)
    shown = [table for page in triangles.exhibits(results) if page.topic[1] == triangle for table in page.tables]
    ratios = [part for table in shown if table.title == "Link ratios" for part in _parts(_clickable(screen, table))]
    screen.add("Link ratios", *[Paragraph(HOW)] * bool(ratios), *screen.footnoted(*ratios[:1]))
    screen.add("Later link ratios", *screen.footnoted(*ratios[1:]))
    _tail(screen, triangle)
    screen.add("Selections by range of reports", grid(screen, LINKS, triangle=triangle))
    if (segment := triangle.rpartition("_")[0]) in results.segments:
        _methods(screen, segment)
    screen.add("Amounts", *(part for table in shown if table.title != "Link ratios" for part in _parts(table, 7)))


def _parts(table: Table, columns: int = 11) -> Iterator[Table]:
    """Each with only the years that reach its ages, so that the first fits a screen with its averages."""
    for start in range(1, len(table.headings), columns):
        span = slice(start, start + columns)
        rows = [row for row in table.rows if row.style == "heading" or any(row.cells[span])]
        rows = [Row([row.cells[0], *row.cells[span]], row.style) for row in rows]
        yield Table("", [table.headings[0], *table.headings[span]], rows, table.notes if start == 1 else [])


def _clickable(screen: Screen, table: Table) -> Table:

    triangle = screen.part
    for row in table.rows:
        for cell in row.cells:
            if not isinstance(cell, Number):
                continue
            if cell.key and cell.key.quantity == "link_ratio":
                report = int(cell.key.item)
                place = {"origin_year": int(str(row.cells[0])), "report": report, "calendar_year": int(cell.key.year)}
                words = f"{'Put back' if cell.is_struck else 'Leave out'} {row.cells[0]} from report {report}"
                screen.moves[id(cell)] = ("ratio", {"triangle": triangle, **place}), words
            elif isinstance(cell.term, Operand) and cell.term.record.table == "int_candidate_averages":
                found, method = cell.term.record, cell.term.column.removesuffix("_average")
                window = {"report": found.report, "method": method, "periods": str(found.periods or "")}
                words = f"Select {row.cells[0]} at report {found.report}"
                screen.moves[id(cell)] = ("average", {"triangle": triangle, **window}), words
    selected = [row for row in table.rows if row.style == "answer"]
    values: list[Cell] = ["Type a value"]
    factors: list[Cell] = ["To ultimate"]
    for cell in selected[0].cells[1:] if selected else []:
        item = cell.key.item if isinstance(cell, Number) and cell.key else ""
        label = f"{titled(triangle)}, report {item}"
        values.append(setting("", label, "link_ratio", triangle, item) if item else None)
        factors.append(screen.results.figure("cumulative_factor", triangle, item=item))
    return replace(table, rows=[*table.rows, *[Row(values), Row(factors, "total")] * bool(selected)])


def _tail(screen: Screen, triangle: str) -> None:
    results, label = screen.results, f"{titled(triangle)} tail"
    tail, [given] = results.row("inputs.tails", triangle=triangle), where(screen.filing, "tails", triangle=triangle)
    ways = [way for way in schema.tables()["tails"].columns["method"].keywords if way != "value"]
    ways = [way for way in ways if way != "incurred" or triangle.endswith("_paid")]
    controls = [("", choice(titled(way), label, "tail", [triangle], way, way == tail.method)) for way in ways]
    value = setting(given.get("value", "") * (tail.method == "value"), label, "tail", triangle)
    rows = [Row([Label(f"Tail factor, from report {tail.from_report}"), results.figure("tail_factor", triangle)])]
    first, curve = tail.from_report - REPORTS_DRAWN, {}
    if fit := results.find("int_tail_curves", triangle=triangle):
        first = fit.first_report
        rows += [Row([titled(name), worked(fit, name)]) for name in ("tail_intercept", "tail_slope")]
        # The link ratios that the declared formula multiplies.
        product = results.derivations.of(Operand(fit, "fitted_tail")).term
        if isinstance(product, Operation) and isinstance(members := product.terms[0], Members):
            curve = dict(enumerate(map(value_of, members.terms[:REPORTS_DRAWN]), tail.from_report))
    keys = results.keys("selected_link_ratio", segment=triangle)
    points = {int(key.item): results.figures[key].value for key in keys if first <= int(key.item) < tail.from_report}
    caption = (
        "The line is the fitted curve, whose link ratios multiply to the tail." if curve else "No curve is fitted."
    )
    chart = [DotChart("The last selected link ratios", caption, points, frozenset(points), curve)] * bool(points)
    blocks = Controls([*controls, ("or a value", value)]), *chart, Table("", ["", ""], rows)
    screen.add("Tail", *blocks, grid(screen, "tails", triangle=triangle))


def _methods(screen: Screen, segment: str) -> None:
    results, names, rows = screen.results, schema.tables()[WEIGHTS].columns["method"].keywords, []
    for year in results.years("loss_ratio", segment=segment):
        weights = method_weights(screen.filing, segment, year)
        cells = [
            entry(
                weights.get(name, ""),
                f"{titled(name)} weight, {year}",
                "weight",
                segment=segment,
                year=year,
                method=name,
            )
            for name in names
        ]
        rows.append(Row([str(year), *cells, results.figure("ultimate_losses", segment, year, "average")]))
    note = (
        "The weights of a year are relative. A year with none mixes paid and incurred development by the paid weight."
    )
    table = Table("", [capitalized(results.year_name), *map(titled, names), "Ultimate losses"], rows, [note])
    paid = setting(str(results.row("inputs.indication")["paid_weight"]), "Paid weight", "paid_weight")
    expected = grid(screen, "expected_loss_ratios", segment=segment)
    screen.add(
        f"{titled(segment)} method weights", table, Controls([("Paid weight, for all segments", paid)]), expected
    )
    screen.show(methods.exhibits(results))
