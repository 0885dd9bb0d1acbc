"""A CSV file or a sheet as rows of cells, before anyone knows which table it holds."""

from dataclasses import dataclass
from datetime import datetime

from ratefiling.files.reading import limits

EPOCH = datetime(1899, 12, 30)  # Day 0 of most workbooks.


class Unreadable(Exception):
    """A cell, row or file can't be read without guessing."""

    def __init__(self, cause: str, remedy: str, row: int | None = None, rule: str = "unclear_layout") -> None:
        super().__init__(cause)
        self.cause, self.remedy, self.row, self.rule = cause, remedy, row, rule


@dataclass(frozen=True, slots=True)
class SheetNumber:
    """A workbook's numeric cell."""

    digits: str  # With the leading and trailing zeros that its format shows.
    is_percent: bool = False
    epoch: datetime = EPOCH  # Of its workbook, in case the number is a date.
    shown_in: int = 1  # 1,000 where its format shows thousands.

    def __str__(self) -> str:
        return f"{float(self.digits) * 100:.10g}%" if self.is_percent else self.digits


@dataclass(frozen=True, slots=True)
class Broken:
    """A workbook's cell that has no usable value."""

    shown: str
    cause: str
    remedy: str

    def __str__(self) -> str:
        return self.shown


GridCell = (
    str | SheetNumber | Broken
)  # A blank is ''. A workbook's dates and booleans are already in the seeds' spelling.
Line = tuple[int, list[GridCell]]  # The row's number, and its cells up to the last that is filled.


@dataclass(frozen=True)
class Grid:
    name: str  # Of the file without its ending, or of the sheet.
    location: str
    lines: list[Line]  # Without the empty rows.
    delimiter: str = ","
    assumed_encoding: str = ""
    may_be_workings: bool = False  # It looks like call data, but has no name that says so for certain.
    typed_over: tuple[str, str] | None = None  # For a number in an exhibit of a live workbook, the cause and remedy.


def add_line(lines: list[Line], number: int, cells: list[GridCell]) -> None:
    while cells and cells[-1] == "":
        cells.pop()
    if len(cells) > limits.COLUMNS:
        raise Unreadable(f"The row passes the limit of {limits.COLUMNS} columns.", "Delete the stray cells.", number)
    if cells:
        lines.append((number, cells))


def too_large(limit: int, unit: str) -> Unreadable:
    return Unreadable(
        f"It passes the limit of {limit:,} {unit}.",
        "Check that it is the right file, and delete unused rows and columns. Keep claims or policies in a file.",
    )


def cell_at(cells: list[GridCell], position: int) -> GridCell:
    return cells[position] if position < len(cells) else ""
