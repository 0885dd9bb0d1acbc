"""Where each input, figure and step stands in the workbook, and how a formula names those cells."""

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_col_to_name

ACROSS, DOWN, NEXT_SHEET = 1, 2**15, 2**36  # Steps in the order of cells.
ORDER = attrgetter("order")


class Letters(dict[int, str]):
    def __missing__(self, column: int) -> str:
        return self.setdefault(column, xl_col_to_name(column))


LETTERS = Letters()


def prefix(sheet: str) -> str:
    return f"{quote_sheetname(sheet)}!"


class Place:
    __slots__ = ("address", "column", "exhibit", "order", "row", "sheet")

    def __init__(self, sheet: Any, row: int, column: int, exhibit: str = "") -> None:
        self.sheet = sheet
        self.row = row
        self.column = column
        self.exhibit = exhibit  # Its anchor. The class pages share a sheet.
        self.address = f"{LETTERS[column]}{row + 1}"
        self.order: int = sheet.index * NEXT_SHEET + row * DOWN + column

    def seen_from(self, sheet: Any) -> str:
        return self.address if sheet is self.sheet else self.sheet.prefix + self.address

    def moved(self, down: int, across: int) -> "Place":
        return Place(self.sheet, self.row + down, self.column + across)


def span(first: Place, last: Place, sheet: Any) -> str:
    return first.seen_from(sheet) + (f":{last.address}" if last.order != first.order else "")


def blocks(places: Iterable[Place]) -> list[list[Place]]:
    """The corners of as few rectangles as cover just these cells."""
    runs: list[list[Place]] = []
    following = -1
    for place in sorted(places, key=ORDER):
        if place.order == following:
            runs[-1][1] = place
        else:
            runs.append([place, place])
        following = place.order + ACROSS
    merged = runs[:1]
    for run in runs[1:]:
        if run[1].order == merged[-1][1].order + DOWN and run[0].column == merged[-1][0].column:
            merged[-1][1] = run[1]
        else:
            merged.append(run)
    return merged


def direction(places: Sequence[Place]) -> int | None:
    """The step from each cell to the next, if they stand side by side or one below another."""
    orders = list(map(ORDER, places))
    for step in (DOWN, ACROSS):
        if orders[-1] - orders[0] == step * (len(orders) - 1) and orders == list(
            range(orders[0], orders[-1] + 1, step)
        ):
            return step
    return None


def nearest(places: Sequence[Place], at: Place) -> Place:
    """In the same column if it can be, and the closest row."""
    return min(places, key=lambda place: (place.column != at.column, abs(place.row - at.row)))
