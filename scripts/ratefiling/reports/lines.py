"""Tables of numbered lines, whose formulas cite the lines above."""

import re
from collections.abc import Iterable, Sequence

from ratefiling.reports.document import Cell, Heading, Label, Row, RowStyle, Table, Topic
from ratefiling.text.words import typeset


class Lines:
    def __init__(self, headings: Sequence[Heading] = ("Value",)) -> None:
        self._count = 0
        self._headings = headings
        self._rows: list[Row] = []

    def heading(self, text: str) -> None:
        self._rows.append(Row([text], "heading"))

    def add(
        self,
        label: str,
        values: list[Cell] | Cell,
        formula: str = "",
        source: Topic | list[Topic] = (),
        style: RowStyle = "",
    ) -> str:
        """Returns the line's number, as formulas cite it. A single value goes in the last column."""
        self._count += 1
        number = f"({self._count})"
        cells = values if isinstance(values, list) else [*[None] * (len(self._headings) - 1), values]
        formula = f"same as {formula}" if re.fullmatch(r"\(\d+\)", formula) else typeset(formula)
        sources = source if isinstance(source, list) else [source]
        self._rows.append(Row([Label(label, number, formula, sources), *cells], style))
        return number

    def table(self, title: str = "", notes: Sequence[str] = ()) -> Table:
        """The lines added since the last table."""
        rows, self._rows = self._rows, []
        return Table(title, ["", *self._headings], rows, notes)

    def next_columns(self, headings: Sequence[Heading]) -> None:
        """Goes on numbering under other columns."""
        self._headings = headings


def product(lines: Iterable[str]) -> str:
    return " x ".join(filter(None, lines))


def span(lines: Sequence[str]) -> str:
    """Lines that follow one another."""
    return " and ".join(lines) if len(lines) < 3 else f"{lines[0]} to {lines[-1]}"


def total(lines: Sequence[str]) -> str:
    return " + ".join(lines) if len(lines) < 4 else f"sum of {span(lines)}"
