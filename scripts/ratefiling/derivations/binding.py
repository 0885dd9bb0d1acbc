"""Binds the formula of one case to rows, so that each name becomes a cell and each aggregate its members."""

from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING

from ratefiling.derivations.expressions import Call, Expression, Literal, Name, names_in, parse
from ratefiling.derivations.scope import Scope, declaration_of, grain_of, table_of
from ratefiling.derivations.terms import AGGREGATES, Constant, Members, Operand, Term, operands_in, operation
from ratefiling.filings import schema
from ratefiling.filings.declarations import Case
from ratefiling.results.record import Record, Value

if TYPE_CHECKING:
    from ratefiling.derivations.figures import Derivations

Bound = tuple[list[Members], list[Operand]]  # An aggregate's members for each argument, and what they cite.


@dataclass
class Binding:
    derivations: "Derivations"
    case: Case
    cites: list[Operand] = field(default_factory=list)  # Those of the steps that were written out in place.

    def term(self, expression: Expression, scope: Scope) -> Term | None:
        """None where SQL would have a null."""
        if isinstance(expression, Literal):
            return Constant(expression.value)
        if isinstance(expression, Name):
            return self._named(scope.operand(expression))
        if expression.function in AGGREGATES:
            return self._aggregate(expression, scope)
        found = (self.term(argument, scope) for argument in expression.arguments)
        if expression.function == "coalesce":
            return next((term for term in found if term), None)
        terms = [term for term in found if term]
        is_whole = terms and (len(terms) == len(expression.arguments) or expression.function in ("least", "greatest"))
        return operation(expression.function, *terms) if is_whole else None

    def cited(self, expression: Expression, scope: Scope) -> list[Operand]:
        if not (isinstance(expression, Name) and expression.column == "*"):
            return operands_in(self.term(expression, scope))
        table, row = schema.tables()[expression.table], scope.operand(expression)
        names = [name for name in table.columns if name not in table.key]
        cells = [Operand(row.record, name) for name in names] if row else []
        return [cell for cell in cells if cell.value not in (None, ()) and cell.value is not False]

    def _named(self, operand: Operand | None) -> Term | None:
        if operand is None or operand.value is None:
            return None
        if operand.is_input:
            return operand
        declared = declaration_of(operand.record.table, operand.column)
        if declared is None:
            return Constant(operand.value, operand.column)
        if "called" in declared.meta or (declared.is_figure and self.derivations.key_of(operand)):
            return operand
        # A step with no name of its own is written out in place.
        step = self.derivations.of(operand)
        self.cites += step.cites if step.term else ()
        return step.rounded or operand

    def _aggregate(self, call: Call, scope: Scope) -> Term | None:
        count = AGGREGATES[call.function]
        members, cites = self._members(call, count, scope)
        self.cites += cites
        own = [term for argument in call.arguments[count:] if (term := self.term(argument, scope))]
        return operation(call.function, *members, *own) if members else None

    def _members(self, call: Call, count: int, scope: Scope) -> Bound:
        conditions = [each for each in (self.case.where and parse(self.case.where), call.filter) if each]
        figure, results = scope.figure, scope.results
        if self.case.over.startswith("range("):
            rows = [Record("range", {"range": number}) for number in range(*self._ends(scope))]
            shared = None
        else:
            table = self.case.over or _first_table(call, figure.table)
            matched = _matched(table, next(iter(results.rows(table)), None), figure, *conditions)
            cells = tuple(figure[column] for column in matched)
            shared = call, self.case.where, table, cells
            if shared in self.derivations.members:
                return self.derivations.members[shared]
            rows = results.having(table, matched, cells)
        inner, found = Binding(self.derivations, self.case), []
        for row in rows:
            member = Scope(results, figure, row)
            if all(member.value(condition) for condition in conditions):
                terms = [term for argument in call.arguments[:count] if (term := inner.term(argument, member))]
                found += [terms] if len(terms) == count else []
            shared = None if member.reads_figure else shared
        bound = [Members(terms) for terms in zip(*found, strict=True)], list(dict.fromkeys(inner.cites))
        if shared:  # Every class looks its credibility up in the same table.
            self.derivations.members[shared] = bound
        return bound

    def _ends(self, scope: Scope) -> list[int]:
        span = parse(self.case.over)
        self.cites += filter(None, map(scope.operand, names_in(span)))
        return [int(scope.value(end)) for end in span.arguments] if isinstance(span, Call) else []


SharedMembers = dict[tuple[Call, str, str, tuple[Value, ...]], Bound]


@cache
def _first_table(call: Call, own: str) -> str:
    return next(filter(None, (table_of(name, own) for name in names_in(call) if name.table != "figure")))


def _matched(table: str, member: Record | None, figure: Record, *conditions: Expression) -> tuple[str, ...]:
    """The keys of either row that both have, but for those that a condition speaks of."""
    chosen = {name.column for condition in conditions for name in names_in(condition) if not name.table}
    keys = dict.fromkeys([*grain_of(table), *grain_of(figure.table)])
    return tuple(key for key in keys if member and key in vars(member) and key in vars(figure) and key not in chosen)
