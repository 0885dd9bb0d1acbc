"""Fits tables to a portrait page. Widths are counted in digits."""

import re
from itertools import groupby

from ratefiling.reports.document import Cell, Chart, Column, Exhibit, Heading, Number, Panel, Row, Table

PAGE = 116  # At the small size of a dense table.
ROOMY = 92  # At the usual size.
PADDING = 2.2
SHORT_TEXT = 16  # Longer text wraps.
WRAPPED = 18


def panels(table: Table, is_whole: bool = False) -> list[Panel]:
    """Unless it must stay whole, a table that is too wide continues below, under its first column again."""
    count = len(table.headings)
    rows = [
        row if len(row.cells) == count else Row([*row.cells, *[None] * (count - len(row.cells))], row.style)
        for row in table.rows
    ]
    body = [row.cells for row in rows if row.style != "heading"]
    columns = [_column(heading, [cells[at] for cells in body]) for at, heading in enumerate(table.headings)]
    runs = _runs(columns)
    if is_whole or len(runs) < 2:
        # Labels are worth a smaller size before they wrap.
        width = sum(column.width for column in columns) + (WRAPPED / 2 if columns[0].kind == "prose" else 0)
        return [_panel(table.title, columns, rows, is_dense=width > ROOMY)]
    return [
        _panel(
            table.title if run is runs[0] else f"{table.title}, continued" if table.title else "Continued",
            [columns[at] for at in (0, *run)],
            [
                Row([row.cells[at] for at in (0, *run)], row.style)
                for row in rows
                if row.style == "heading" or any(row.cells[at] for at in run)
            ],
        )
        for run in runs
    ]


def _runs(columns: list[Column]) -> list[list[int]]:
    """As few as fit the page, and no lone column left over at the end."""
    runs = _filled(columns, PAGE - columns[0].width)
    if len(runs) > 1 and len(runs[-1]) == 1:
        even = _filled(columns, (PAGE - columns[0].width) * 0.75)
        return even if len(even) == len(runs) else runs
    return runs


def _filled(columns: list[Column], room: float) -> list[list[int]]:
    runs: list[list[int]] = [[]]
    for _, members in groupby(range(1, len(columns)), key=lambda at: columns[at].group or at):
        group = list(members)
        stays_whole = sum(columns[at].width for at in group) <= room
        for piece in [group] if stays_whole else [[at] for at in group]:
            if runs[-1] and sum(columns[at].width for at in runs[-1] + piece) > room:
                runs.append([])
            runs[-1] += piece
    return runs


def _panel(title: str, columns: list[Column], rows: list[Row], is_dense: bool = True) -> Panel:
    runs = [(group, len(list(run))) for group, run in groupby(column.group for column in columns)]
    groups = runs if any(group for group, _ in runs) else []
    return Panel(title, columns, groups, rows, is_dense)


def _column(heading: Heading, cells: list[Cell]) -> Column:
    group, name = heading if isinstance(heading, tuple) else ("", heading)
    longest = max((len(cell if isinstance(cell, str) else cell.text) for cell in cells if cell), default=0)
    word = max(map(len, re.split("[ \n]", name)), default=0)
    width, breaks = max(longest, min(word, SHORT_TEXT)) + PADDING, word > SHORT_TEXT
    if not longest or any(isinstance(cell, Number) for cell in cells):
        return Column(group, name, "number", width, breaks)
    if longest <= SHORT_TEXT and not any(getattr(cell, "number", "") for cell in cells):
        return Column(group, name, "text", width, breaks)
    return Column(group, name, "prose", WRAPPED + PADDING, breaks)


def length_of(exhibit: Exhibit) -> str:
    """Says how tightly to print an exhibit, to keep it to one page where that can be done."""
    rows = sum(len(footnote.text) / 130 + 1 for footnote in exhibit.footnotes)
    for block in exhibit.blocks:
        if isinstance(block, Table):
            rows += sum(len(panel.rows) + 3 for panel in block.panels)
            rows += sum(len(note) / 130 + 1 for note in block.notes)
        else:
            rows += 14 if isinstance(block, Chart) else 2
    return "" if rows < 42 else "long" if rows < 53 else "long longer" if rows < 74 else "pages"


def folded(table: Table, times: int) -> Table:
    """A long, narrow table set in blocks side by side."""
    length = -(-len(table.rows) // times)
    rows = [Row([cell for row in table.rows[start::length] for cell in row.cells]) for start in range(length)]
    blocks = -(-len(table.rows) // length)
    return Table(table.title, list(table.headings) * blocks, rows, table.notes, is_folded=True)
