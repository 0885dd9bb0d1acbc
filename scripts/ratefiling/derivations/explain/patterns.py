"""The notation of seeds/reference/dependencies.csv, which picks rows by their keys. See docs/explain.md."""

import operator
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any

from ratefiling.derivations.explain.results import FilingRows, Row, UnusableResults

Scope = dict[str, Row]  # The rows picked so far, by the last word of their source.

PATTERN = re.compile(r"(?P<source>[\w.{}]+)(\[(?P<tests>[^]]*)\])?(\((?P<columns>[^)]*)\))?")
TEST = re.compile(r"(?P<column>\w+)((?P<sign>=|!=|<=|>=|<|>)(?P<wanted>.*))?")
BLANK = re.compile(r"\{(?:(\w+)\.)?(\w+)\}")
ORDERINGS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


@dataclass(frozen=True)
class Pattern:
    source: str
    equalities: dict[str, list[str]]  # The alternatives for each column, in order of preference.
    comparisons: list[tuple[str, str, str]]  # Column, sign, value.
    columns: list[str]


@cache
def parse(chain: str) -> list[Pattern]:
    return [_pattern(text) for text in chain.split(" > ")] if chain else []


def _pattern(text: str) -> Pattern:
    parts = _matched(PATTERN, text)
    equalities, comparisons = {}, []
    for test in (_matched(TEST, word) for word in (parts["tests"] or "").split()):
        column, sign, wanted = test.group("column", "sign", "wanted")
        if sign in (None, "="):
            equalities[column] = wanted.split("|") if sign else [f"{{{column}}}"]
        else:
            comparisons.append((column, sign, wanted))
    return Pattern(parts["source"], equalities, comparisons, (parts["columns"] or "").split())


def _matched(shape: re.Pattern[str], text: str) -> re.Match[str]:
    if found := shape.fullmatch(text):
        return found
    raise UnusableResults(f"its dependency {text!r} is not in this release's notation")


def filled(template: str, scope: Scope) -> str:
    """{year} is the figure's own key, and {tails.from_report} a cell of a row picked earlier."""
    if "{" not in template:
        return template
    return BLANK.sub(lambda blank: scope[blank[1] or "figure"].text(blank[2]), template)


def follow(chain: list[Pattern], scope: Scope, rows: FilingRows) -> Iterator[tuple[Row | None, Scope]]:
    """Each way to pick a row for every pattern in turn: the last row, and all that were picked."""
    if not chain:
        yield None, scope
        return
    for row in _pick(chain[0], scope, rows):
        wider = {**scope, row.source.rpartition(".")[2]: row} if chain[0].source != "figure" else scope
        if len(chain) == 1:
            yield row, wider
        else:
            yield from follow(chain[1:], wider, rows)


def _pick(pattern: Pattern, scope: Scope, rows: FilingRows) -> list[Row]:
    source = filled(pattern.source, scope)
    earlier = scope.get(source.rpartition(".")[2])
    if earlier and earlier.source == source and not pattern.equalities and not pattern.comparisons:
        return [earlier]
    columns = tuple(pattern.equalities)
    keys = product(*(dict.fromkeys(filled(text, scope) for text in texts) for texts in pattern.equalities.values()))
    if source == "figure":
        found = [scope[source]] if tuple(map(scope[source].text, columns)) in keys else []
    else:
        found = [row for key in keys for row in rows.having(source, columns, key)]
    for column, sign, template in pattern.comparisons:
        wanted = filled(template, scope)
        found = [row for row in found if _holds(row.text(column), sign, wanted)]
    return found


def _holds(text: str, sign: str, wanted: str) -> bool:
    if sign == "!=":
        return text not in wanted.split(" ")
    try:
        return ORDERINGS[sign](float(text), float(wanted))
    except ValueError:
        # Dates sort as text. A blank is neither before nor after anything.
        return bool(text and wanted) and ORDERINGS[sign](text, wanted)
