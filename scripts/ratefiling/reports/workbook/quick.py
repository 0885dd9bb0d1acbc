"""XlsxWriter, with a short cut for the plain cells of which a live workbook has hundreds of thousands.

A cell is kept as its XML, with ROW for the number of its row. So one that is written once serves down its column.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from io import BytesIO, StringIO
from itertools import count
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from xlsxwriter import Workbook
from xlsxwriter.packager import Packager
from xlsxwriter.worksheet import Worksheet

from ratefiling.reports.workbook.places import LETTERS, prefix

ROW = "\0"
SAVED_VALUE = re.compile("<v>(.*)</v>")
ZIP_LEVEL = 1  # The usual level takes three times as long, and saves a fifth of the size.


class Openings(dict[tuple[int, Any], str]):
    """The start of a cell, by its column and style."""

    def __missing__(self, key: tuple[int, Any]) -> str:
        column, style = key
        return self.setdefault(
            key, f'<c r="{LETTERS[column]}{ROW}"' + (f' s="{style._get_xf_index()}"' if style else "")
        )


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    """Its cells don't take the format of their row or column."""

    openings: Openings
    fh: StringIO
    dim_rowmin: int | None
    dim_rowmax: int | None

    def __init__(self) -> None:
        super().__init__()
        self._heights: dict[int, str] = {}
        self._blocks: list[str] = []

    @cached_property
    def prefix(self) -> str:
        return prefix(self.name)

    def write_string(self, row: int, column: int, text: str, style: Any = None) -> None:
        index = self.str_table._get_shared_string_index(text[: self.xls_strmax])
        self.table[row][column] = f'{self.openings[column, style]} t="s"><v>{index}</v></c>'

    def write_blank(self, row: int, column: int, _: None, style: Any = None) -> None:
        self.table[row][column] = f"{self.openings[column, style]}/>"

    def write_number(self, row: int, column: int, number: float, style: Any = None) -> None:
        self.table[row][column] = self.number(column, number, style)

    def write_formula(self, row: int, column: int, formula: str, style: Any, value: float | str) -> None:
        if isinstance(value, str):
            formula, value = map(self._escape_data, (formula, value))
            self.table[row][column] = f'{self.openings[column, style]} t="str"><f>{formula}</f><v>{value}</v></c>'
        else:
            self.table[row][column] = self.formula(column, formula, style, value)

    def number(self, column: int, number: float, style: Any = None) -> str:
        return f"{self.openings[column, style]}><v>{number:.16G}</v></c>"

    def formula(self, column: int, formula: str, style: Any, value: float) -> str:
        if "<" in formula or ">" in formula or "&" in formula:
            formula = self._escape_data(formula)
        return f"{self.openings[column, style]}><f>{formula}</f><v>{value:.16G}</v></c>"

    def cells(self, column: int, texts: Sequence[str], write: Callable[[Any, int, int, str], None]) -> list[str]:
        """A column's, for `append`. Each distinct text goes to `write` once, and a blank has no cell."""
        made, spare = dict.fromkeys(texts, ""), self.xls_rowmax - 1
        dimensions = self.dim_rowmin, self.dim_rowmax
        for text in filter(None, made):
            write(self, spare, column, text)
            made[text] = self.cell(spare, column)
        self.table.pop(spare, None)
        self.dim_rowmin, self.dim_rowmax = dimensions
        return list(map(made.__getitem__, texts))

    def cell(self, row: int, column: int) -> str:
        """One that was written, in whatever way."""
        if isinstance(cell := self.table[row][column], str):
            return cell
        file, self.fh = self.fh, StringIO()
        self._write_cell(row, column, cell)
        xml, self.fh = self.fh.getvalue(), file
        return xml.replace(f'{row + 1}"', f'{ROW}"', 1)

    def append(self, top: int, columns: Sequence[Iterable[str]], width: int = 0) -> None:
        """Whole rows, from their columns of cells. They lie below all other cells."""
        numbers, lines = map(str, count(top + 1)), map("".join, zip(*columns, strict=True))
        rows = [f'<row r="{n}">{line.replace(ROW, n)}</row>' for line, n in zip(lines, numbers, strict=False)]
        if rows:
            self._blocks.append("".join(rows))
            self._check_dimensions(top, 0)
            self._check_dimensions(top + len(rows) - 1, (width or len(columns)) - 1)

    def set_row(self, row: int, height: float) -> None:
        self._heights[row] = f' ht="{int(height / 0.75 + 0.5) * 0.75:g}" customHeight="1"'  # In whole pixels.

    def merge_across(self, row: int, first: int, last: int, style: Any = None) -> None:
        """The caller writes the first cell. The others need a style only to continue its border."""
        self.merge.append(f'<mergeCell ref="{LETTERS[first]}{row + 1}:{LETTERS[last]}{row + 1}"/>')
        for column in range(first + 1, last + 1) if style else ():
            self.write_blank(row, column, None, style)

    def _write_merge_cell(self, merged: str) -> None:
        self.fh.write(merged)

    def _get_range_data(self, top: int, left: int, bottom: int, right: int) -> list[str | None]:
        """The values that a chart carries, for viewers that don't calculate."""
        cells = (self.table[row].get(column) for row in range(top, bottom + 1) for column in range(left, right + 1))
        return list(map(self._saved_value, cells))

    def _saved_value(self, cell: Any) -> str | None:
        if not (isinstance(cell, str) and (found := SAVED_VALUE.search(cell))):
            return None
        return str(self.str_table._get_shared_string(int(found[1]))) if ' t="s">' in cell else found[1]

    def _assemble_xml_file(self) -> None:
        if rows := [row for row, cells in self.table.items() if cells]:
            self._check_dimensions(min(rows), 0)
            self._check_dimensions(max(rows), max(map(max, filter(None, self.table.values()))))
        super()._assemble_xml_file()

    def _write_rows(self) -> None:
        rows = []
        for row in sorted(self.table.keys() | self._heights.keys()):
            number, cells = str(row + 1), self.table[row]
            try:
                line = "".join(map(cells.__getitem__, sorted(cells)))
            except TypeError:  # It has a link or rich text, which XlsxWriter keeps in its own way.
                line = "".join(self.cell(row, column) for column in sorted(cells))
            rows.append(f'<row r="{number}"{self._heights.get(row, "")}>{line.replace(ROW, number)}</row>')
        self.fh.writelines(rows + self._blocks)


class QuickPackager(Packager):  # type: ignore[misc]
    def _create_package(self) -> list[Any]:
        """Zips the parts itself, as XlsxWriter has no setting for the level."""
        file = BytesIO()  # So that a full disk is one OSError, and leaves no temporary file.
        with ZipFile(file, "w") as archive:
            for text, name, _ in super()._create_package():
                archive.writestr(ZipInfo(name), text.getvalue(), ZIP_DEFLATED, ZIP_LEVEL)
        self.workbook.zipped = file.getvalue()
        return []


class QuickWorkbook(Workbook):  # type: ignore[misc]
    worksheet_class = QuickWorksheet

    def __init__(self) -> None:
        super().__init__(BytesIO(), {"in_memory": True})
        self.zipped = b""
        self._openings = Openings()

    def add_worksheet(self, name: str) -> QuickWorksheet:
        sheet: QuickWorksheet = super().add_worksheet(name)
        sheet.openings = self._openings
        return sheet

    def save(self, path: Path) -> None:
        self.close()
        path.write_bytes(self.zipped)

    def _get_packager(self) -> QuickPackager:
        return QuickPackager()
