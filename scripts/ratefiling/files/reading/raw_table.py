"""A table whose cells are still as they were saved, and how they become rows."""

from collections.abc import Set
from dataclasses import dataclass, field

from ratefiling.files.reading.blanks import PROGRAMS, is_blank_mark, is_dash
from ratefiling.files.reading.cells import Convention, Reported, read_cell
from ratefiling.files.reading.grid import Grid, GridCell, Unreadable
from ratefiling.files.reading.remarks import Caption
from ratefiling.files.reading.units import Scaling
from ratefiling.filings import schema
from ratefiling.filings.declarations import is_in_dollars
from ratefiling.filings.filing import InputRow, TableData
from ratefiling.filings.problems import Problem
from ratefiling.filings.schema import InputColumn, InputTable
from ratefiling.text.words import listed


@dataclass
class RawTable:
    filing_id: str
    table: InputTable
    grid: Grid
    problems: list[Problem]  # Shared by all that is read in one go.
    rows: list[tuple[int, dict[str, GridCell]]] = field(default_factory=list)
    remarks: list[Caption] = field(default_factory=list)
    scales: dict[str, Scaling] = field(default_factory=dict)  # By column.

    @property
    def is_records(self) -> bool:
        return self.table.name not in schema.tables()

    def report(
        self,
        cause: str,
        remedy: str,
        row: int | None,
        column: str = "",
        value: GridCell = "",
        rule: str = "unclear_layout",
        severity: str = "error",
    ) -> None:
        place = {"location": self.grid.location, "column": column[:100], "value": str(value)[:100], "row_key": ""}
        self.problems.append(
            Problem(self.filing_id, self.table.name, cause, remedy, severity, row=row, rule=rule, **place)
        )

    def refuse(self, error: Unreadable, row: int | None = None) -> None:
        self.report(error.cause, error.remedy, error.row or row, rule=error.rule)

    def tell(self, rule: str, done: str, row: int | None = None, column: str = "") -> None:
        """A note of what the reader did."""
        self.report(done, "", row, column, rule=rule, severity="note")

    def tell_encoding(self) -> None:
        if self.grid.assumed_encoding:
            self.tell("assumed_encoding", f"The file is not UTF-8, and was read as {self.grid.assumed_encoding}.")

    def pass_over_column(self, header: str, row: int) -> None:
        remedy = "Start the name of a column of your own with _."
        cause = "The table has no such column, so it was passed over."
        self.report(cause, remedy, row, header, rule="passed_over", severity="warning")


def read_rows(raw: RawTable, convention: Convention, unscaled_classes: Set[str] = frozenset()) -> TableData:
    rows: list[InputRow] = []
    columns = raw.table.columns
    seen: dict[str, dict[GridCell, str]] = {
        name: {} for name in columns
    }  # Most cells repeat, and can share one string.
    blank = dict.fromkeys(columns, "")
    for number, cells in raw.rows:
        row = blank.copy()
        for name, cell in cells.items():
            if type(cell) is Reported:
                row[name] = cell
            elif (text := seen[name].get(cell)) is not None:
                row[name] = text
            else:
                try:
                    row[name] = seen[name][cell] = _read(raw, number, cell, columns[name], convention)
                except Unreadable as error:
                    raw.report(error.cause, error.remedy, number or None, name, cell, "unreadable_cell")
                    row[name] = Reported(cell)
        rows.append(row)
    for scale in dict.fromkeys(raw.scales.values()):
        _scale(raw, rows, scale, unscaled_classes)
    return TableData(rows, raw.grid.location, [number for number, _ in raw.rows])


def _read(raw: RawTable, number: int, cell: GridCell, column: InputColumn, convention: Convention) -> str:
    if type(cell) is str and cell.isdigit():  # Most cells.
        return read_cell(cell, column, convention)
    if column.required and column.unit == "amount" and is_dash(cell):
        raw.tell("blank_mark", f"{str(cell)!r} was read as 0, here and below.", number or None, column.name)
        return "0"
    # A record's blank amount may be a zero, which only its other cells show.
    may_be_blank = not column.required or (column.unit == "amount" and raw.is_records)
    if not may_be_blank or not _stands_for_blank(raw, cell, column, convention):
        return read_cell(cell, column, convention)
    if column.default not in (None, ""):
        cause = f"The cell was read as blank, as was any like it below, so it takes the default of {column.default}."
        remedy = "Give the value, or leave the cell empty."
        raw.report(cause, remedy, number or None, column.name, cell, "blank_mark", "warning")
    return ""


def _stands_for_blank(raw: RawTable, cell: GridCell, column: InputColumn, convention: Convention) -> bool:
    if not (is_blank_mark(cell) or is_dash(cell)) or (column.is_number and "$" in str(cell)):  # "$ -" is Excel's 0.
        return False
    if column.unit not in ("text", "code", "name"):
        return str(cell).lower() not in column.keywords
    # Words are the user's own, unless the column writes all its blanks so and nothing else has that name.
    others = {str(row.get(column.name, "")) for _, row in raw.rows} - {str(cell)}
    if any(other in PROGRAMS for other in others) or str(cell) in convention.own_codes:
        return False
    return str(cell) in PROGRAMS or column.unit != "text"


def _scale(raw: RawTable, rows: list[InputRow], scale: Scaling, unscaled_classes: Set[str]) -> None:
    names = [name for name, each in raw.scales.items() if each == scale]
    is_changed, kept = False, []
    try:
        for row, (_, cells) in zip(rows, raw.rows, strict=True):
            if row.get("class_code") in unscaled_classes:
                kept.append(row["class_code"])
                continue
            if row.get("kind") == "increment":  # Among the assessments' dollars, it is a share.
                continue
            if "quantity" in row and not is_in_dollars(row["quantity"]):  # A selected factor.
                continue
            for name in names:
                if row[name] and not isinstance(row[name], Reported):
                    before, row[name] = row[name], scale.applied(row[name], cells[name])
                    is_changed |= row[name] != before
    except Unreadable as error:
        raw.refuse(error)
    if is_changed:
        but = f" That of class {listed(sorted(set(kept)))} is not payroll, and was left as it is." if kept else ""
        raw.tell("units", scale.told(f"The amounts of {listed(names)}") + but, scale.remark.row)
