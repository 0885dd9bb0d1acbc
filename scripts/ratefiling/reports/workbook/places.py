"""Where each input, figure and step stands in the workbook, and how a formula names those cells."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from operator import attrgetter
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_col_to_name

letters = cache(xl_col_to_name)


def prefix(sheet: str) -> str:
    return f"{quote_sheetname(sheet)}!"


class Place:
    __slots__ = ("address", "column", "exhibit", "row", "sheet")

    def __init__(self, sheet: Any, row: int, column: int, exhibit: str = "") -> None:
        self.sheet = sheet
        self.row = row
        self.column = column
        self.exhibit = exhibit  # Its anchor. The class pages share a sheet.
        self.address = f"{letters(column)}{row + 1}"

    def seen_from(self, sheet: Any) -> str:
        return self.address if sheet is self.sheet else self.sheet.prefix + self.address

    def moved(self, down: int, across: int) -> "Place":
        return Place(self.sheet, self.row + down, self.column + across)

    def follows(self, other: "Place", down: int, across: int) -> bool:
        return self.row == other.row + down and self.column == other.column + across and self.sheet is other.sheet


def span(first: Place, last: Place, sheet: Any) -> str:
    return first.seen_from(sheet) + (f":{last.address}" if last.address != first.address else "")


def blocks(places: Iterable[Place]) -> list[tuple[Place, Place]]:
    """The corners of as few rectangles as cover just these cells."""
    runs: list[tuple[Place, Place]] = []
    for place in sorted(places, key=attrgetter("sheet.index", "row", "column")):
        if runs and place.follows(runs[-1][1], 0, 1):
            runs[-1] = runs[-1][0], place
        else:
            runs.append((place, place))
    merged: list[tuple[Place, Place]] = []
    for first, last in runs:
        if merged and last.follows(merged[-1][1], 1, 0) and merged[-1][0].column == first.column:
            merged[-1] = merged[-1][0], last
        else:
            merged.append((first, last))
    return merged


def direction(places: Sequence[Place]) -> tuple[int, int] | None:
    """The step from each cell to the next, if they stand side by side or one below another."""
    for down, across in ((1, 0), (0, 1)):
        if all(place.follows(before, down, across) for before, place in pairwise(places)):
            return down, across
    return None


def nearest(places: Sequence[Place], at: Place) -> Place:
    """In the same column if it can be, and the closest row."""
    return min(places, key=lambda place: (place.column != at.column, abs(place.row - at.row)))
