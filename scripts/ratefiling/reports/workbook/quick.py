"""XlsxWriter, with a short cut for the plain cells of which a live workbook has hundreds of thousands."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from ratefiling.reports.workbook.places import letters, prefix

SAVED_VALUE = re.compile("<v>(.*)</v>")


class StyleAttributes(dict[Any, str]):
    def __missing__(self, style: Any) -> str:
        return self.setdefault(style, f' s="{style._get_xf_index()}"' if style else "")


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    """Keeps such a cell as the XML that follows its address. It doesn't take the format of its row or column."""

    def __init__(self) -> None:
        super().__init__()
        self._styles = StyleAttributes()

    @cached_property
    def prefix(self) -> str:
        return prefix(self.name)

    def write_string(self, row: int, column: int, text: str, style: Any = None) -> None:
        index = self.str_table._get_shared_string_index(text[: self.xls_strmax])
        self.table[row][column] = f'{self._styles[style]} t="s"><v>{index}</v></c>'

    def write_number(self, row: int, column: int, number: float, style: Any = None) -> None:
        self.table[row][column] = f"{self._styles[style]}><v>{number:.16G}</v></c>"

    def write_formula(self, row: int, column: int, formula: str, style: Any, value: float | str) -> None:
        formula = formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        if isinstance(value, str):
            self.table[row][column] = (
                f'{self._styles[style]} t="str"><f>{formula}</f><v>{self._escape_data(value)}</v></c>'
            )
        else:
            self.table[row][column] = f"{self._styles[style]}><f>{formula}</f><v>{value:.16G}</v></c>"

    def write_down(self, top: int, column: int, texts: Iterable[str], write: Callable[..., None]) -> None:
        """A column, but for its blanks. Each text goes to `write` once, and that cell is then copied."""
        made: dict[str, Any] = {}
        table = self.table
        for row, text in enumerate(texts, top):
            if text in made:
                table[row][column] = made[text]
            elif text:
                write(self, row, column, text)
                made[text] = table[row][column]

    def merge_across(self, row: int, first: int, last: int, style: Any) -> None:
        """The caller writes the first cell."""
        self.merge.append([row, first, row, last])
        self.table[row].update(dict.fromkeys(range(first, last + 1), f"{self._styles[style]}/>"))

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
        write, starts = self.fh.write, [f'<c r="{letters(at)}' for at in range(self.dim_colmax + 1)]
        for row in sorted(self.table.keys() | self.row_info.keys()):
            number, cells = str(row + 1), self.table[row]
            if row in self.row_info:
                self._write_row(row, None, self.row_info[row])
            else:
                write(f'<row r="{number}">')
            for column in sorted(cells):
                if type(cell := cells[column]) is str:
                    write(f'{starts[column]}{number}"{cell}')
                else:
                    self._write_cell(row, column, cell)
            write("</row>")


class QuickWorkbook(Workbook):  # type: ignore[misc]
    worksheet_class = QuickWorksheet
