"""The filing's input sheets, and the check that those of their cells which no formula follows are as exported."""

from decimal import Decimal
from functools import partial
from typing import Any

from ratefiling.derivations.expressions import text_of
from ratefiling.derivations.terms import Members, Operand, Term
from ratefiling.files.writing.workbook import Writer
from ratefiling.filings import schema
from ratefiling.filings.schema import InputColumn
from ratefiling.reports.shown import ShownResults
from ratefiling.reports.workbook.formats import INPUT, SELECTED
from ratefiling.reports.workbook.places import Place, letters, prefix, span
from ratefiling.results.record import Record, Value

BLANK = "(blank)"
LAST_ROW = 1_048_575


class QuickWriter(Writer):
    def column(self, sheet: Any, position: int, texts: list[str], column: InputColumn, **look: str) -> None:
        def write(sheet: Any, number: int, position: int, text: str) -> None:
            self.cell(sheet, number, position, text, column, **look)

        sheet.write_down(1, position, texts, write)


class InputSheets:
    def __init__(self, workbook: Any, results: ShownResults) -> None:
        self.live: set[Operand] = set()  # Those that a figure's formula reads.
        self.defaults: set[Operand] = set()  # Blank cells that stand for a value.
        self.rows: dict[Record, int] = {}  # Each with its row of the sheet.
        self._results, self._writer = results, QuickWriter(workbook, font_color=INPUT)
        self._sheets: dict[str, Any] = {}
        self._texts: dict[str, list[dict[str, str]]] = {}
        tables = [table for table in schema.tables().values() if table.section != "published"]
        for table in sorted(tables, key=lambda table: not results.source_of(table.name)):
            rows = _texts(results.as_given(table.name), table)
            if table.name == "filing":
                rows = [row | {"based_on": "", "without": ""} for row in rows]
            if table.name == "memorandum" and results.source_of(table.name) != results.filing_id:
                rows = []  # With no base, the workbook would pass the base's words off as its own.
            look = {"bg_color": SELECTED} if table.name == "selections" else {}
            self._sheets[f"inputs.{table.name}"] = self._writer.table(table, rows, **look)
            self._texts[table.name], staged = rows, results.rows(f"inputs.{table.name}") if rows else []
            for number, (row, texts) in enumerate(zip(staged, rows, strict=True), start=1):
                self.rows[row] = number
                if "" in texts.values():
                    blanks = (name for name, text in texts.items() if not text and row[name] not in (None, "", ()))
                    self.defaults.update(Operand(row, name) for name in blanks)
        self._writer.keywords()
        self._columns = {
            f"inputs.{table.name}": {name: at for at, name in enumerate(table.columns)} for table in tables
        }

    def place(self, cell: Operand) -> Place:
        table = cell.record.table
        return Place(self._sheets[table], self.rows[cell.record], self._columns[table][cell.column])

    def sum_by_keys(self, members: Members) -> tuple[str, tuple[Term, ...]] | None:
        """A SUMIFS that takes in these input cells, and the few others that it takes in too."""
        cells = [each for each in members.terms if isinstance(each, Operand)]
        kinds = {(cell.record.table, cell.column) for cell in cells}
        if len(cells) < len(members.terms) or len(kinds) > 1 or not cells[0].is_input:
            return None
        (first, column), table = cells[0], schema.tables()[cells[0].record.table.removeprefix("inputs.")]
        # Only these: SUMIFS would read a code of the user's as a number or a pattern.
        safe = [key for key in table.key if table.columns[key].unit in ("keyword", "year")]
        rows = {cell.record for cell in cells}
        shared = {key: first[key] for key in safe if len({row.__dict__[key] for row in rows}) == 1}
        if not shared or table.columns[column].default:
            return None
        matching = self._results.rows(first.table, **shared)
        if len(matching) - len(rows) > len(cells) / 2:
            return None
        self.live.update(cells)

        def whole(name: str) -> str:
            return "{0}{1}:{1}".format(prefix(table.name), letters(self._columns[first.table][name]))

        tests = (
            f'{whole(key)},"{value}"' if isinstance(value, str) else f"{whole(key)},{value}"
            for key, value in shared.items()
        )
        others = tuple(Operand(row, column) for row in matching if row not in rows)
        return f"SUMIFS({whole(column)},{','.join(tests)})", others

    def write_checks(self, copies: Any) -> dict[str, str]:
        """Copies the fixed cells to a hidden sheet. Returns a formula for each table that counts its changes."""
        checks, top = {}, 0
        for name, sheet in self._sheets.items():
            table = schema.tables()[sheet.name]
            rows = self._results.rows(name) if self._results.source_of(table.name) else []
            columns = [(at, column) for at, column in enumerate(table.columns.values()) if column.unit != "text"]
            if not columns or (table.section == "filing" and table.name not in ("rounding", "selections")):
                continue
            texts = self._texts[table.name]
            filled = sum(len(row) - list(row.values()).count("") for row in texts)
            for at, column in columns:
                fixed = [row[column.name] or BLANK for row in texts]
                if column.is_number:
                    fixed = [
                        "" if (row, column.name) in self.live else text for row, text in zip(rows, fixed, strict=True)
                    ]
                copies.write_down(top, at, fixed, partial(self._writer.cell, column=column))
            last = len(table.columns) - 1
            given = span(Place(sheet, 1, 0), Place(sheet, len(rows), last), None)
            copy = span(Place(copies, top, 0), Place(copies, top + len(rows) - 1, last), None)
            added = f"COUNTA({span(Place(sheet, len(rows) + 1, 0), Place(sheet, LAST_ROW, last), None)})"
            changed = f'SUMPRODUCT(({copy}<>"")*({given}<>{copy})*(1-({copy}="{BLANK}")*({given}="")))'
            checks[table.name] = f"{added}+{changed}+(COUNTA({given})<{filled})" if rows else added
            top += len(rows)
        return checks


def _texts(rows: list[Record], table: schema.InputTable) -> list[dict[str, str]]:
    columns = []
    for name in table.columns:
        cells = [row.__dict__[name] for row in rows]
        columns.append(map({cell: _text(cell) for cell in set(cells)}.__getitem__, cells))
    return [dict(zip(table.columns, texts, strict=True)) for texts in zip(*columns, strict=True)]


def _text(cell: Value) -> str:
    if not isinstance(cell, float):
        return text_of(cell)
    text = repr(cell).removesuffix(".0")
    return f"{Decimal(text):f}" if "e" in text else text
