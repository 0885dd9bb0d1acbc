"""XlsxWriter, with a short cut for the plain cells of which a live workbook has hundreds of thousands."""

from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from ratefiling.reports.workbook.places import letters


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    """Keeps such a cell as its finished XML. It doesn't take the format of its row or column."""

    def _keep(self, row: int, column: int, style: Any, rest: str) -> None:
        index = (style.xf_index or style._get_xf_index()) if style else 0
        self.table[row][column] = f'<c r="{letters(column)}{row + 1}" s="{index}"{rest}'

    def write_string(self, row: int, column: int, text: str, style: Any = None) -> None:
        index = self.str_table._get_shared_string_index(text[: self.xls_strmax])
        self._keep(row, column, style, f' t="s"><v>{index}</v></c>')

    def write_number(self, row: int, column: int, number: float, style: Any = None) -> None:
        self._keep(row, column, style, f"><v>{number:.16G}</v></c>")

    def write_formula(self, row: int, column: int, formula: str, style: Any, value: float | str) -> None:
        formula = formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        kind, saved = (' t="str"', self._escape_data(value)) if isinstance(value, str) else ("", f"{value:.16G}")
        self._keep(row, column, style, f"{kind}><f>{formula}</f><v>{saved}</v></c>")

    def _assemble_xml_file(self) -> None:
        if rows := [row for row, cells in self.table.items() if cells]:
            self._check_dimensions(min(rows), 0)
            self._check_dimensions(max(rows), max(max(self.table[row]) for row in rows))
        super()._assemble_xml_file()

    def _write_rows(self) -> None:
        for row in sorted(self.table.keys() | self.row_info.keys()):
            if row in self.row_info:
                self._write_row(row, None, self.row_info[row])
            else:
                self.fh.write(f'<row r="{row + 1}">')
            for column, cell in sorted(self.table[row].items()):
                if type(cell) is str:
                    self.fh.write(cell)
                else:
                    self._write_cell(row, column, cell)
            self.fh.write("</row>")


class QuickWorkbook(Workbook):  # type: ignore[misc]
    worksheet_class = QuickWorksheet
