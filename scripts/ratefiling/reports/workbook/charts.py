"""Excel's own charts, drawn from an exhibit's cells so that they follow an edit."""

from typing import Any

from ratefiling.reports.document import Number, Plotted
from ratefiling.reports.workbook.formats import ACCENT, QUIET

ROWS_HIGH = 19
ORANGE, FAINT = "#C0611A", "#E9EDF1"
BLUES = ("#1F4E79", "#3C74A6", "#6A9BC3", "#9DB8D2", "#BCD0E3")
FONT = {"name": "Arial", "size": 9, "color": QUIET}


def native_chart(workbook: Any, sheet: Any, title: str, plotted: Plotted, first_row: int, names: str) -> Any:
    """The range `names`, or else the first column, gives the categories. The row above the first names the series."""
    chart = workbook.add_chart({"type": "column" if plotted.bars else "line"})
    last_row = first_row + plotted.rows - 1

    categories = names or [sheet.name, first_row, 0, last_row, 0]

    def add(column: int, **look: Any) -> None:
        cells = {
            "categories": categories,
            "categories_data": list(plotted.names) if names else None,
            "values": [sheet.name, first_row, column, last_row, column],
        }
        chart.add_series({"name": [sheet.name, first_row - 1, column], **cells, **look})

    for age, column in enumerate(reversed(plotted.dots[-len(BLUES) :])):
        colour = {"color": BLUES[age]}
        add(column, line={"none": True}, marker={"type": "circle", "size": 5, "fill": colour, "border": colour})
    for column in plotted.lines:
        add(column, line={"color": ORANGE, "width": 1.5})
    for column in plotted.bars:
        add(
            column,
            fill={"color": ACCENT},
            gap=60,
            data_labels={"value": True, "font": FONT, "num_format": "#,##0" if plotted.are_counts else "+0.00%;-0.00%"},
        )
    chart.set_title({"name": title.lstrip("="), "name_font": {**FONT, "size": 11}})
    chart.set_legend({"position": "none" if plotted.bars else "bottom", "font": FONT})
    chart.set_x_axis({"num_font": FONT, "label_position": "low"})
    numbers: dict[str, Any] = {
        "num_font": FONT,
        "num_format": "#,##0" if plotted.are_counts else "0%" if plotted.bars else "0.00#",
        "line": {"none": True},
    }
    if plotted.dots:  # Left to itself, a spreadsheet starts at 0 an axis of factors that lie near 1.
        rows = [row.cells for row in plotted.table.rows[: plotted.rows]]
        cells = (row[at] for row in rows for at in (*plotted.dots, *plotted.lines) if at < len(row))
        values = [cell.value for cell in cells if isinstance(cell, Number)]
        if values and 0.9 < min(values) < max(values) / 1.2:
            numbers["min"] = 0.8
    chart.set_y_axis({**numbers, "major_gridlines": {"visible": True, "line": {"color": FAINT}}})
    chart.set_size({"width": 640, "height": 17 * ROWS_HIGH})
    return chart
