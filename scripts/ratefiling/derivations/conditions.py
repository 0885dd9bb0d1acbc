"""A figure's formula with its other cases, where other figures decide between them. A workbook must follow those."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ratefiling.derivations.binding import Binder, Binding
from ratefiling.derivations.expressions import Call, Expression, Name, names_in, parse
from ratefiling.derivations.scope import declaration_of, table_of
from ratefiling.derivations.terms import Operation, Term, operands_in
from ratefiling.results.record import Record

COMPARISONS = {"eq": "=", "neq": "<>", "lt": "<", "lte": "<=", "gt": ">", "gte": ">="}


class LiveCase(NamedTuple):
    condition: Callable[[Record], Term | bool]  # A term where it rests on figures.
    formula: Binder | None


def live_cases(bindings: Sequence[Binding]) -> list[LiveCase]:
    """Empty where keys and settings alone decide between the cases."""
    conditions = [parse(each.case.when or "true") for each in bindings]
    if len(bindings) < 2 or not any(_is_live(each, bindings[0]) for each in conditions):
        return []
    return [
        LiveCase(_condition(condition, each), each.binder(parse(each.case.formula)) if each.case.formula else None)
        for each, condition in zip(bindings, conditions, strict=True)
    ]


def branched(cases: Sequence[LiveCase], row: Record) -> Term | None:
    """Before rounding. None where the case that holds is the only one that can."""
    branches: list[tuple[Term, Term]] = []
    for case in cases:
        if (condition := case.condition(row)) is False:
            continue
        if (condition is True and not branches) or not (term := case.formula and case.formula(row, row, [])):
            return None
        if condition is True:
            for test, then in reversed(branches):
                term = Operation("if", (test, then, term))
            return term
        branches.append((condition, term))
    return None


def _is_live(expression: Expression, binding: Binding) -> bool:
    if isinstance(expression, Call) and expression.function == "and":
        return any(_is_live(part, binding) for part in expression.arguments)
    is_test = isinstance(expression, Name) or (isinstance(expression, Call) and expression.function in COMPARISONS)
    own = binding.scope.figure.table
    return is_test and any(declaration_of(table_of(name, own), name.column) for name in names_in(expression))


def _condition(expression: Expression, binding: Binding) -> Callable[[Record], Term | bool]:
    if isinstance(expression, Call) and expression.function == "and":
        parts = [_condition(part, binding) for part in expression.arguments]
        return lambda row: _both(*(part(row) for part in parts))
    read = binding.scope.reader(expression)
    if not _is_live(expression, binding):
        return lambda row: bool(read(row, row))
    bind = binding.binder(expression)
    return lambda row: term if (term := bind(row, row, [])) and operands_in(term) else bool(read(row, row))


def _both(left: Term | bool, right: Term | bool) -> Term | bool:
    if isinstance(left, bool) or isinstance(right, bool):
        return (left and right) if isinstance(left, bool) else (right and left)
    return Operation("and", (left, right))
