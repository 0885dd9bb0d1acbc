"""Finds the cell that a name in a declaration stands for. docs/declarations.md has the rules."""

from functools import cache
from typing import Any

from ratefiling.derivations.expressions import CHOOSING, Call, Expression, Name, parse
from ratefiling.derivations.terms import Operand
from ratefiling.filings import schema
from ratefiling.filings.declarations import Declaration, models, named
from ratefiling.results.reader import FilingResults
from ratefiling.results.record import Record


class BadDeclaration(Exception):
    """A fault of the YAML, not of a filing."""


@cache
def grain_of(table: str) -> tuple[str, ...]:
    if table.startswith("inputs."):
        return schema.tables()[table.removeprefix("inputs.")].key
    return models()[table].grain if table in models() else ()


@cache
def declaration_of(table: str, column: str) -> Declaration | None:
    return models()[table].columns.get(column) if table in models() else None


@cache
def table_of(name: Name, *nearest: str) -> str:
    """The table that holds a name, seen from these models. Blank if nothing declares it."""
    if name.table not in ("", "figure"):
        return name.table if name.table in models() else f"inputs.{name.table}"
    if own := [table for table in nearest if declaration_of(table, name.column)]:
        return own[0]
    found = [each for each in named(name.column) if "label" in each.meta] or named(name.column)
    if len(found) > 1:
        raise BadDeclaration(f"{nearest[-1]} must say which model's {name.column} it means.")
    return found[0].model if found else ""


class Scope:
    """A figure's own row and, inside an aggregate, the row of one member."""

    def __init__(self, results: FilingResults, figure: Record, member: Record | None = None) -> None:
        self.results = results
        self.figure = figure
        self.here = member or figure
        self.reads_figure = False  # Whether a member has needed the figure's row.

    def holds(self, condition: str) -> bool:
        return not condition or bool(self.value(parse(condition)))

    def value(self, expression: Expression) -> Any:
        if isinstance(expression, Name):
            if not expression.keys and expression.table in ("", "figure"):
                cells = vars(self._start(expression))
                if expression.column in cells:
                    return cells[expression.column]
            found = self.operand(expression)
            return found.value if found else None
        if isinstance(expression, Call):
            return CHOOSING[expression.function](*[self.value(argument) for argument in expression.arguments])
        return expression.value

    def operand(self, name: Name) -> Operand | None:
        start = self._start(name)
        table = table_of(name, start.table)
        if not table:
            return Operand(self._holder(name.column, start), name.column)
        if table == start.table and not name.keys:
            return Operand(start, name.column)
        keys, own = grain_of(table), vars(start)
        cells = [
            self.value(name.keys[key])
            if key in name.keys
            else own[key]
            if key in own
            else self._holder(key, start)[key]
            for key in keys
        ]
        found = self.results.having(table, keys, tuple(cells))
        return Operand(found[0], name.column) if found else None

    def _start(self, name: Name) -> Record:
        if name.table != "figure":
            return self.here
        self.reads_figure = True
        return self.figure

    def _holder(self, column: str, start: Record) -> Record:
        if column in vars(start):
            return start
        if column not in vars(self.figure):
            raise BadDeclaration(f"A declaration of {self.figure.table} needs a column {column}, which it lacks.")
        self.reads_figure = True
        return self.figure
