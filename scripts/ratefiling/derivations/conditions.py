"""A figure's formula with its other cases, where other figures decide between them. A workbook must follow those."""

from ratefiling.derivations.binding import Binding
from ratefiling.derivations.expressions import Call, Expression, Name, names_in, parse
from ratefiling.derivations.figures import Derivations
from ratefiling.derivations.scope import Scope, declaration_of, table_of
from ratefiling.derivations.terms import Operand, Operation, Term, operands_in

COMPARISONS = {"eq": "=", "neq": "<>", "lt": "<", "lte": "<=", "gt": ">", "gte": ">="}


def with_conditions(derivations: Derivations, operand: Operand) -> Term | None:
    """Before rounding. None where the case that holds is the only one that can."""
    declared, scope = declaration_of(operand.record.table, operand.column), Scope(derivations.results, operand.record)
    if not declared or len(declared.cases) < 2 or not derivations.of(operand).is_declared:
        return None
    branches: list[tuple[Term, Term]] = []
    for case in declared.cases:
        binding = Binding(derivations, case)
        condition = _condition(parse(case.when), binding, scope) if case.when else True
        if condition is False:
            continue
        if (condition is True and not branches) or not (
            term := case.formula and binding.term(parse(case.formula), scope)
        ):
            return None
        if condition is True:
            for test, then in reversed(branches):
                term = Operation("if", (test, then, term))
            return term
        branches.append((condition, term))
    return None


def _condition(expression: Expression, binding: Binding, scope: Scope) -> Term | bool:
    if isinstance(expression, Call) and expression.function == "and":
        left, right = (_condition(part, binding, scope) for part in expression.arguments)
        if isinstance(left, bool) or isinstance(right, bool):
            return (left and right) if isinstance(left, bool) else (right and left)
        return Operation("and", (left, right))
    is_test = isinstance(expression, Name) or (isinstance(expression, Call) and expression.function in COMPARISONS)
    if is_test and any(
        declaration_of(table_of(name, scope.figure.table), name.column) for name in names_in(expression)
    ):
        term = binding.term(expression, scope)
        if term and operands_in(term):
            return term
    return bool(scope.value(expression))
