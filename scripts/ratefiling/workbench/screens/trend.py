"""One trend: its points to click, its window, its fits, and a selection with its breaks."""

from ratefiling.derivations.terms import Operand
from ratefiling.reports.document import Number, Paragraph, Row, Table, as_change
from ratefiling.reports.exhibits import trend as trend_exhibits
from ratefiling.reports.exhibits import trend_fits
from ratefiling.text.words import titled
from ratefiling.what_ifs.variants import where
from ratefiling.workbench.screens.dots import DotChart
from ratefiling.workbench.screens.grids import grid
from ratefiling.workbench.screens.parts import Controls, Screen, choice, setting

HOW = "Click a filled point to leave its year out of the fit, and an open one to take it in. Shift-click explains it."
MASKED = "The trend is selected, so the fit doesn't reach the indication. Clear the selection to use it."


def trend(screen: Screen) -> None:
    results = screen.results
    pages = {page.topic[1]: page for page in trend_exhibits.exhibits(results)}
    segment = screen.choose({name: titled(name) for name in pages})
    name, [row] = titled(segment), where(screen.filing, "trends", segment=segment)
    selected = where(screen.filing, "selections", quantity="annual_trend", segment=segment)
    value = setting(selected[0]["value"] if selected else "", f"{name} selected trend", "annual_trend", segment)
    used = results.figure("annual_trend", segment, item="base")
    controls = [("Selected annual trend, as a factor", value)]
    answer = Table("", ["", "", ""], [Row(["Annual trend", used, as_change(used)], "answer")])
    if segment == "premium":
        screen.add(pages[segment].title, Controls(controls), answer)
    else:
        years = f"{row['first_year']}-{row.get('last_year')}" if row.get("first_year") else ""
        controls.insert(0, ("Window", setting(years, f"{name} trend window", "trend_window", segment)))
        caution = [Paragraph(MASKED, "warning")] * bool(selected and years)
        screen.add(pages[segment].title, *_points(screen, segment), Controls(controls), answer, *caution)
    fits = [page for page in trend_fits.exhibits(results) if page.topic[1] == segment]
    for page in fits:
        for cell in (cell for line in page.tables[0].rows for cell in line.cells):
            if isinstance(cell, Number) and isinstance(cell.term, Operand) and cell.term.column == "candidate_trend":
                window = f"{cell.term.record.first_year}-{cell.term.record.last_year}"
                control = choice(window, f"{name} trend window", "trend_window", [segment], window)
                screen.moves[id(cell)] = control.move, f"Fit to {window}"
        how = Paragraph("Click a trend to take its window. Shift-click explains it.")
        screen.add("Fits", how, *screen.footnoted(*page.tables[:1]))
    screen.add("Breaks", grid(screen, "trend_breaks", segment=segment))
    screen.add("From the points to the trend factors", *screen.footnoted(*pages[segment].tables))
    screen.add("Tests of the fits", *(table for page in fits for table in page.tables[1:]))


def _points(screen: Screen, segment: str) -> list[DotChart]:
    results = screen.results
    quantity, owner = ("normalized_frequency", "") if segment == "frequency" else ("severity_ratio", segment)
    years = [int(key.year) for key in results.keys(quantity, segment=owner)]
    points = {year: point for year in years if (point := results.figure(quantity, owner, year))}
    series = results.rows("int_trend_series", segment=segment)
    fitted = {row.origin_year: row.fitted for row in series if row.fitted is not None}
    moves = {year: (("trend_year", {"segment": segment, "year": year}), f"{year} in the fit") for year in points}
    name = results.label(quantity) if results.keys("normalized_frequency") else "Loss ratio"
    return [DotChart(f"{name} by {results.year_name}", HOW, points, frozenset(fitted), fitted, moves)] * bool(points)
