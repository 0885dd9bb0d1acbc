"""The filing's input sheets, and the check that those of their cells which no formula follows are as exported."""

from decimal import Decimal
from typing import Any

from ratefiling.derivations.expressions import text_of
from ratefiling.derivations.terms import Members, Operand, Term
from ratefiling.files.writing.workbook import Writer
from ratefiling.filings import schema
from ratefiling.reports.shown import ShownResults
from ratefiling.reports.workbook.formats import INPUT, SELECTED
from ratefiling.reports.workbook.places import Place, letters, prefix, span
from ratefiling.results.record import Record

BLANK = "(blank)"
LAST_ROW = 1_048_575


class InputSheets:
    def __init__(self, workbook: Any, results: ShownResults) -> None:
        self.live: set[Operand] = set()  # Those that a figure's formula reads.
        self._results, self._writer = results, Writer(workbook, font_color=INPUT)
        self._sheets: dict[str, Any] = {}
        self._texts: dict[Record, tuple[int, dict[str, str]]] = {}
        tables = [table for table in schema.tables().values() if table.section != "published"]
        for table in sorted(tables, key=lambda table: not results.source_of(table.name)):
            rows = [_texts(row, table) for row in results.as_given(table.name)]
            if table.name == "filing":
                rows = [row | {"based_on": "", "without": ""} for row in rows]
            if table.name == "memorandum" and results.source_of(table.name) != results.filing_id:
                rows = []  # With no base, the workbook would pass the base's words off as its own.
            look = {"bg_color": SELECTED} if table.name == "selections" else {}
            self._sheets[f"inputs.{table.name}"] = self._writer.table(table, rows, **look)
            if rows:
                self._texts |= zip(results.rows(f"inputs.{table.name}"), enumerate(rows, start=1), strict=True)
        self._writer.keywords()
        self._columns = {
            f"inputs.{table.name}": {name: at for at, name in enumerate(table.columns)} for table in tables
        }

    def place(self, cell: Operand) -> Place:
        table = cell.record.table
        return Place(self._sheets[table], self._texts[cell.record][0], self._columns[table][cell.column])

    def is_blank(self, cell: Operand) -> bool:
        return cell.record in self._texts and not self._texts[cell.record][1][cell.column]

    def sum_by_keys(self, members: Members) -> tuple[str, tuple[Term, ...]] | None:
        """A SUMIFS that takes in these input cells, and the few others that it takes in too."""
        cells = [each for each in members.terms if isinstance(each, Operand) and each.is_input]
        if len(cells) < len(members.terms) or len({(cell.record.table, cell.column) for cell in cells}) > 1:
            return None
        (first, column), table = cells[0], schema.tables()[cells[0].record.table.removeprefix("inputs.")]
        # Only these: SUMIFS would read a code of the user's as a number or a pattern.
        safe = [key for key in table.key if table.columns[key].unit in ("keyword", "year")]
        shared = {key: first[key] for key in safe if all(cell.record[key] == first[key] for cell in cells)}
        others = tuple({Operand(row, column): None for row in self._results.rows(first.table, **shared)}.keys() - cells)
        if not shared or len(others) > len(cells) / 2 or table.columns[column].default:
            return None
        self.live.update(cells)

        def whole(name: str) -> str:
            return "{0}{1}:{1}".format(prefix(table.name), letters(self._columns[first.table][name]))

        tests = (
            f'{whole(key)},"{value}"' if isinstance(value, str) else f"{whole(key)},{value}"
            for key, value in shared.items()
        )
        return f"SUMIFS({whole(column)},{','.join(tests)})", tuple(
            sorted(others, key=lambda cell: self.place(cell).row)
        )

    def write_checks(self, copies: Any) -> dict[str, str]:
        """Copies the fixed cells to a hidden sheet. Returns a formula for each table that counts its changes."""
        checks, top = {}, 0
        for name, sheet in self._sheets.items():
            table = schema.tables()[sheet.name]
            rows = self._results.rows(name) if self._results.source_of(table.name) else []
            columns = [(at, column) for at, column in enumerate(table.columns.values()) if column.unit != "text"]
            if not columns or (table.section == "filing" and table.name not in ("rounding", "selections")):
                continue
            filled = 0
            for number, row in enumerate(rows):
                texts = self._texts[row][1]
                filled += sum(map(bool, texts.values()))
                for at, column in columns:
                    if column.data_type not in ("double", "integer", "bigint") or (row, column.name) not in self.live:
                        self._writer.cell(copies, top + number, at, texts[column.name] or BLANK, column)
            last = len(table.columns) - 1
            given = span(Place(sheet, 1, 0), Place(sheet, len(rows), last), None)
            copy = span(Place(copies, top, 0), Place(copies, top + len(rows) - 1, last), None)
            added = f"COUNTA({span(Place(sheet, len(rows) + 1, 0), Place(sheet, LAST_ROW, last), None)})"
            changed = f'SUMPRODUCT(({copy}<>"")*({given}<>{copy})*(1-({copy}="{BLANK}")*({given}="")))'
            checks[table.name] = f"{added}+{changed}+(COUNTA({given})<{filled})" if rows else added
            top += len(rows)
        return checks


def _texts(row: Record, table: schema.InputTable) -> dict[str, str]:
    cells = {name: row[name] for name in table.columns}
    return {name: _plain(cell) if isinstance(cell, float) else text_of(cell) for name, cell in cells.items()}


def _plain(number: float) -> str:
    text = repr(number).removesuffix(".0")
    return f"{Decimal(text):f}" if "e" in text else text
