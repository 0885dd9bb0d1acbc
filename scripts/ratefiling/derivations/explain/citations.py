"""Finds the declared case that a figure falls under, and the rows that it cites."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ratefiling.derivations.explain.patterns import Scope, filled, follow, parse
from ratefiling.derivations.explain.results import FilingRows, Row, UnusableResults

ONE_ROW_TABLES = ("indication", "class_book")
OPTIONAL = "? "


@dataclass(frozen=True)
class Citation:
    """The rows that one declared dependency gives a figure."""

    declared: str
    rows: list[Row]
    columns: list[str]  # Of an input row, the cells that count.


@dataclass(frozen=True)
class Explanation:
    case_number: int
    formula: str
    decimals: int | None  # That the figure was rounded to.
    citations: list[Citation]


class Explainer:
    def __init__(self, rows: FilingRows) -> None:
        self.rows = rows
        self._cases: dict[str, list[dict[str, Any]]] = defaultdict(list)
        for case in sorted(rows.results.read("main.explain_formulas"), key=lambda case: case["case_number"]):
            self._cases[case["quantity"]].append(case)
        self._settings = {name: row for name in ONE_ROW_TABLES for row in rows.all(f"inputs.{name}")}
        self._explained: dict[Row, Explanation] = {}

    def explain(self, figure: Row) -> Explanation:
        if figure not in self._explained:
            try:
                self._explained[figure] = self._explain(figure)
            except KeyError as error:
                raise UnusableResults(f"the dependencies of {figure.source} name an unknown {error}") from None
        return self._explained[figure]

    def _explain(self, figure: Row) -> Explanation:
        for case in self._cases[figure.source]:
            for _, scope in follow(parse(case["condition"]), {**self._settings, "figure": figure}, self.rows):
                cited = [self._cite(declared, scope) for declared in case["cites"].split("; ") if declared]
                decimals = self._decimals(case["rounding"], scope)
                return Explanation(case["case_number"], case["formula"], decimals, [c for c in cited if c.rows])
        raise UnusableResults(f"it declares no formula for {_named(figure)}")

    def _cite(self, declared: str, scope: Scope) -> Citation:
        chain = parse(declared.removeprefix(OPTIONAL))
        rows = list(dict.fromkeys(row for row, _ in follow(chain, scope, self.rows) if row))
        if not rows and not declared.startswith(OPTIONAL):
            raise UnusableResults(f"it lacks {declared}, which {_named(scope['figure'])} cites")
        return Citation(declared, rows, [filled(column, scope) for column in chain[-1].columns])

    def _decimals(self, rounding: str, scope: Scope) -> int | None:
        if not rounding:
            return None
        first, *scopes = (filled(word, scope) for word in rounding.split())
        if first.isdecimal():
            return int(first)
        for applies_to in (*scopes, ""):
            for row in self.rows.having("inputs.rounding", ("quantity", "applies_to"), (first, applies_to)):
                return int(row.cells["decimals"])
        return None


def _named(figure: Row) -> str:
    return " ".join(filter(None, figure.key))
