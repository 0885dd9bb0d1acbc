"""A plain sheet with a line for each value: the workings, and the pasted values."""

from functools import partial
from typing import Any

from ratefiling.reports.workbook.formats import Formats, write_text
from ratefiling.reports.workbook.places import Place, span

FIRST_ROW, VALUE_COLUMN = 3, 2


class Listing:
    def __init__(self, sheet: Any, formats: Formats, note: str, *more: str) -> None:
        self.sheet = sheet
        self.names: list[str] = []
        self._keys: list[str] = []
        self._values: list[str] = []  # Each line's cells, which are written from left to right.
        self._width = VALUE_COLUMN + 1 + len(more)
        self._formats = formats
        self._plain = formats.get()
        sheet.set_column(0, 1, 48)
        sheet.set_column(2, 12, 18)
        sheet.freeze_panes(FIRST_ROW, 0)
        sheet.fit_to_pages(1, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:B1048576"})
        sheet.write_string(0, 0, sheet.name, formats.get("title"))
        sheet.write_string(1, 0, note, formats.get("note"))
        for column, heading in enumerate(["What", "Of", "Value", *more]):
            sheet.write_string(2, column, heading, formats.get("column", "number" * (column >= VALUE_COLUMN)))

    def line(self, name: str, keys: str) -> Place:
        place = Place(self.sheet, FIRST_ROW + len(self.names), VALUE_COLUMN)
        self.names.append(name)
        self._keys.append(keys)
        self._values.append("")
        return place

    def write(self) -> None:
        """Once it has all its lines."""
        write = partial(write_text, formats=self._formats)
        words = [self.sheet.cells(at, texts, write) for at, texts in enumerate([self.names, self._keys])]
        self.sheet.append(FIRST_ROW, [*words, self._values], self._width)

    def column(self, across: int) -> str:
        """The range of its values, or of those beside them."""
        first = Place(self.sheet, FIRST_ROW, VALUE_COLUMN + across)
        return span(first, first.moved(len(self.names) - 1, 0), None)

    def formula(self, place: Place, formula: str, value: float, code: str = "") -> None:
        style = self._formats.get(code=code) if code else self._plain
        self._values[place.row - FIRST_ROW] += self.sheet.formula(place.column, formula, style, value)
        if place.column >= self._width:
            self._width = place.column + 1

    def constant(self, name: str, keys: str, value: float) -> Place:
        """With a copy beside it, by which the checks and the reader can tell that it was typed over."""
        place = self.line(name, keys)
        for column, style in enumerate(["pasted", "note"], place.column):
            self._values[-1] += self.sheet.number(column, value, self._formats.get(style))
        return place
