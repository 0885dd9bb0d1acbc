"""Where each input, figure and step stands in the workbook, and how a formula names those cells."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from ratefiling.derivations.terms import Operand

letters = cache(xl_col_to_name)


@cache
def prefix(sheet: str) -> str:
    return f"{quote_sheetname(sheet)}!"


class Place(NamedTuple):
    sheet: Any
    row: int
    column: int
    exhibit: str = ""  # Its anchor. The class pages share a sheet.

    def seen_from(self, sheet: Any) -> str:
        own = f"{letters(self.column)}{self.row + 1}"
        return own if sheet is self.sheet else prefix(self.sheet.name) + own


def span(first: Place, last: Place, sheet: Any) -> str:
    return first.seen_from(sheet) + (f":{last.seen_from(last.sheet)}" if last != first else "")


def blocks(places: Iterable[Place]) -> list[tuple[Place, Place]]:
    """The corners of as few rectangles as cover just these cells."""
    runs: list[tuple[Place, Place]] = []
    for place in sorted(places, key=lambda place: (place.sheet.index, place.row, place.column)):
        if runs and runs[-1][1][:3] == (place.sheet, place.row, place.column - 1):
            runs[-1] = runs[-1][0], place
        else:
            runs.append((place, place))
    merged: list[tuple[Place, Place]] = []
    for first, last in runs:
        if (
            merged
            and merged[-1][1][:3] == (last.sheet, last.row - 1, last.column)
            and merged[-1][0].column == first.column
        ):
            merged[-1] = merged[-1][0], last
        else:
            merged.append((first, last))
    return merged


def direction(places: Sequence[Place]) -> tuple[int, int] | None:
    """The step from each cell to the next, if they stand side by side or one below another."""
    first = places[0]
    for down, across in ((1, 0), (0, 1)):
        if all(
            p[:3] == (first.sheet, first.row + at * down, first.column + at * across) for at, p in enumerate(places)
        ):
            return down, across
    return None


class Places:
    """A figure or a step has its formula at its home. Any other cell that shows it refers there."""

    def __init__(self) -> None:
        self.homes: dict[Operand, Place] = {}
        self._shown: dict[tuple[Operand, str], list[Place]] = {}

    def show(self, operand: Operand, place: Place) -> None:
        self._shown.setdefault((operand, place.exhibit), []).append(place)

    def nearby(self, operand: Operand, at: Place) -> Place | None:
        """In the same exhibit: the same column if it can be, and the closest row."""
        shown = self._shown.get((operand, at.exhibit))
        if not shown or len(shown) == 1:
            return shown[0] if shown else None
        return min(shown, key=lambda place: (place.column != at.column, abs(place.row - at.row)))
