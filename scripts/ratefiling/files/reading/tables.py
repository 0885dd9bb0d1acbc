"""Finds a table in a grid, and reads its cells."""

import math
from dataclasses import dataclass, field

from ratefiling.files.reading.cells import Convention, Reported, read_cell
from ratefiling.files.reading.grid import Cell, Grid, Unreadable, cell_at
from ratefiling.files.reading.numbers import refuse_scale
from ratefiling.filings.filing import Row, TableData
from ratefiling.filings.problems import Problem
from ratefiling.filings.schema import Column, Table
from ratefiling.text.spelling import match, squashed, suggestion

TITLE_ROWS = 50  # The header is looked for this far down.


@dataclass
class RawTable:
    """A grid's cells by column, still as they were saved."""

    filing_id: str
    table: Table
    grid: Grid
    problems: list[Problem]  # Shared by all that is read in one go.
    rows: list[tuple[int, dict[str, Cell]]] = field(default_factory=list)
    headers: dict[tuple[int, str], str] = field(default_factory=dict)  # By row index and column, where they differ.

    def report(self, cause: str, remedy: str, row: int | None, column: str = "", value: Cell = "") -> None:
        place = {"location": self.grid.location, "column": column, "value": str(value)[:100]}
        self.problems.append(Problem(self.filing_id, self.table.name, cause, remedy, row=row, row_key="", **place))


def find_table(raw: RawTable) -> None:
    """Fills raw.rows from the rows below the header."""
    lines = raw.grid.lines
    if not lines:
        return
    known = {squashed(name) for name in raw.table.columns}
    scores = [len(known & {squashed(str(cell)) for cell in cells}) for _, cells in lines[:TITLE_ROWS]]
    if not max(scores):
        raw.report(
            "There is no header row.", f"Add a row that names the columns: {', '.join(raw.table.columns)}.", None
        )
        return
    start = scores.index(max(scores))
    header_number, header = lines[start]
    positions = _positions(raw, header_number, header)
    missing = [name for name, column in raw.table.columns.items() if column.required and name not in positions]
    for name in missing if lines[start + 1 :] else []:
        raw.report(f"The column {name} is missing.", "Add it.", header_number)
    for number, cells in lines[:start]:
        if _is_data(raw.table, {name: cell_at(cells, at) for name, at in positions.items()}):
            raw.report("This row of data stands above the header.", "Move it below the header.", number)
        elif any(column.unit == "amount" for column in raw.table.columns.values()):
            try:
                refuse_scale(" ".join(map(str, cells)))
            except Unreadable as error:
                raw.report(error.cause, error.remedy, number)

    own_id = positions.pop("filing_id", None)
    for number, cells in lines[start + 1 :]:
        if cells == header:
            continue
        if strays := [cell for at, cell in enumerate(cells) if cell and not cell_at(header, at)]:
            remedy = "Name its column or delete it. In a CSV file, put quotes around a cell with a comma."
            raw.report("The cell has no header above it.", remedy, number, value=strays[0])
        if own_id is not None and str(cell_at(cells, own_id)) not in ("", raw.filing_id):
            remedy = "Delete the column: a filing is named by its folder or workbook."
            raw.report("The row belongs to another filing.", remedy, number, "filing_id", cells[own_id])
        row = {name: cell_at(cells, position) for name, position in positions.items()}
        if any(row.values()):
            raw.rows.append((number, row | dict.fromkeys(missing, Reported())))


def _positions(raw: RawTable, number: int, header: list[Cell]) -> dict[str, int]:
    positions: dict[str, int] = {}
    for position, text in enumerate(map(str, header)):
        if not text or text.startswith("_"):
            continue
        name = match(text, ["filing_id", *raw.table.columns])
        if name in positions:
            raw.report("Two columns have this name.", "Keep one of them.", number, text)
        elif name:
            positions[name] = position
        else:
            remedy = f"{suggestion(text, raw.table.columns)} Start the name of a column of your own with _."
            raw.report("The table has no such column.", remedy, number, text[:100])
    return positions


def _is_data(table: Table, row: dict[str, Cell]) -> bool:
    """Tells a row that was sorted above its header from a title."""
    filled = [cell for cell in row.values() if cell]
    if not table.key or len(filled) < 2 or len(filled) <= len(row) / 2:
        return False
    return all(_suits(row.get(name, ""), column) for name, column in table.columns.items())


def _suits(cell: Cell, column: Column) -> bool:
    try:
        text = read_cell(cell, column, Convention(None))
    except Unreadable:
        return False
    if not text:
        return not column.required
    if column.is_number:
        return float(text) <= (column.max or column.below or math.inf)
    return text in column.keywords or not column.keywords


def read_rows(raw: RawTable, convention: Convention) -> TableData:
    rows: list[Row] = []
    columns = raw.table.columns
    seen: dict[str, dict[Cell, str]] = {name: {} for name in columns}  # Most cells repeat, and can share one string.
    for index, (number, cells) in enumerate(raw.rows):
        row = dict.fromkeys(columns, "")
        for name, cell in cells.items():
            if isinstance(cell, Reported):
                row[name] = cell
            elif cell in seen[name]:
                row[name] = seen[name][cell]
            else:
                try:
                    row[name] = seen[name][cell] = read_cell(cell, columns[name], convention)
                except Unreadable as error:
                    raw.report(error.cause, error.remedy, number or None, raw.headers.get((index, name), name), cell)
                    row[name] = Reported(cell)
        rows.append(row)
    return TableData(rows, raw.grid.location, [number for number, _ in raw.rows])
