"""A plain sheet with a line for each value: the workings, and the pasted values."""

from functools import partial
from typing import Any

from ratefiling.reports.workbook.formats import Formats, write_text
from ratefiling.reports.workbook.places import Place, span

FIRST_ROW, VALUE_COLUMN = 3, 2


class Listing:
    def __init__(self, sheet: Any, formats: Formats, note: str, *more: str) -> None:
        self.sheet = sheet
        self.lines: list[tuple[str, str]] = []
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
        self.lines.append((name, keys))
        return Place(self.sheet, FIRST_ROW + len(self.lines) - 1, VALUE_COLUMN)

    def write_names(self) -> None:
        """Once it has all its lines."""
        for column, texts in enumerate(zip(*self.lines, strict=True)):
            self.sheet.write_down(FIRST_ROW, column, texts, partial(write_text, formats=self._formats))

    def column(self, across: int) -> str:
        """The range of its values, or of those beside them."""
        first = Place(self.sheet, FIRST_ROW, VALUE_COLUMN + across)
        return span(first, first.moved(len(self.lines) - 1, 0), None)

    def formula(self, place: Place, formula: str, value: float, code: str = "") -> None:
        style = self._formats.get(code=code) if code else self._plain
        self.sheet.write_formula(place.row, place.column, formula, style, value)

    def constant(self, name: str, keys: str, value: float) -> Place:
        """With a copy beside it, by which the checks and the reader can tell that it was typed over."""
        place = self.line(name, keys)
        self.sheet.write_number(place.row, place.column, value, self._formats.get("pasted"))
        self.sheet.write_number(place.row, place.column + 1, value, self._formats.get("note"))
        return place
