"""One declared column, made ready for all of a filing's rows: its key, its cases and its rounding."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from ratefiling.derivations.binding import Binding
from ratefiling.derivations.conditions import LiveCase, live_cases
from ratefiling.derivations.expressions import CellReader, Name, parse, text_of
from ratefiling.derivations.scope import BadDeclaration, Scope, grain_of
from ratefiling.derivations.terms import Constant, Derivation, Members, Operand, operation
from ratefiling.filings.declarations import Case, Declaration
from ratefiling.results.reader import FigureKey
from ratefiling.results.record import Record

if TYPE_CHECKING:
    from ratefiling.derivations.figures import Derivations

Decimals = Callable[[Record, list[Operand]], Operand | Constant | None]


class Recipe:
    def __init__(self, derivations: "Derivations", declared: Declaration, first_row: Record) -> None:
        self._derivations, self._declared = derivations, declared
        self._scope = Scope(derivations.results, first_row)
        self._totals = declared.meta.get("totals")
        self._ways: dict[int, Callable[[Record], Derivation]] = {}

    @cached_property
    def key(self) -> Callable[[Record], FigureKey | None]:
        """None for a row that is no figure."""
        if not self._declared.is_figure:
            return lambda row: None
        is_figure, keys = self._scope.test(self._declared.meta.get("only", "")), self._declared.meta.get("keys", {})
        parts = [(FigureKey._fields.index(part), self._scope.reader(parse(text))) for part, text in keys.items()]
        blank = FigureKey(self._declared.quantities[0])

        def key(row: Record) -> FigureKey | None:
            if not is_figure(row, row):
                return None
            texts = list(blank)
            for at, read in parts:
                texts[at] = text_of(read(row, row))
            return FigureKey._make(texts)

        return key

    @cached_property
    def live_cases(self) -> list[LiveCase]:
        return live_cases([Binding(self._derivations, case, self._scope) for case in self._declared.cases])

    def derive(self, row: Record) -> Derivation:
        if self._totals and row[self._totals] == "total":
            others = {key: row[key] for key in grain_of(row.table) if key != self._totals}
            rows = self._scope.results.rows(row.table, **others)
            parts = Members(tuple(Operand(each, self._declared.column) for each in rows if each is not row))
            return Derivation(operation("sum", parts), says=f"sum of the {self._totals}s", is_declared=False)
        for at, holds in enumerate(self._tests):
            if holds(row, row):
                if at not in self._ways:
                    self._ways[at] = self._way(self._declared.cases[at])
                return self._ways[at](row)
        raise BadDeclaration(f"No case is declared for {self._declared.column} of {row}.")

    @cached_property
    def _tests(self) -> list[CellReader]:
        return [self._scope.test(case.when) for case in self._declared.cases]

    def _way(self, case: Case) -> Callable[[Record], Derivation]:
        derivations, binding = self._derivations, Binding(self._derivations, case, self._scope)
        formula = parse(case.formula) if case.formula else None
        bind, decimals = formula and binding.binder(formula), self._decimals(binding)
        citers = [binding.citer(parse(cite)) for cite in case.cites]
        name = formula if isinstance(formula, Name) else None
        find = name and self._scope.finder(name)[1]

        def way(row: Record) -> Derivation:
            inner_cites: list[Operand] = []
            cites = [operand for citer in citers for operand in citer(row, row, inner_cites)] if citers else ()
            own = decimals(row, inner_cites)
            if name and find and (found := find(row, row)):
                step = Operand(found, name.column)
                if step.is_input and step.value is not None:
                    return Derivation(step, own, case.says, (*cites, *inner_cites))
                if not step.is_input and not derivations.key_of(step) and (inner := derivations.of(step)).term:
                    # Another name for a step takes over its formula, and is not rounded twice.
                    is_once = own is None or own == inner.decimals
                    term, own = (inner.term, inner.decimals) if is_once else (inner.rounded, own)
                    return Derivation(term, own, case.says or inner.says, (*inner.cites, *cites, *inner_cites), step)
            term = bind(row, row, inner_cites) if bind else None
            return Derivation(term, own, case.says, (*cites, *inner_cites))

        return way

    def _decimals(self, binding: Binding) -> Decimals:
        if (rule := self._declared.rounding) is None:
            return lambda row, cites: None
        is_rounded, by = self._scope.test(rule.when), [self._scope.reader(parse(each)) for each in rule.by]
        fixed = binding.binder(parse(rule.places)) if rule.places else None
        rows = [] if fixed else self._scope.results.rows("inputs.rounding", quantity=rule.name)
        given = {row.applies_to: Operand(row, "decimals") for row in rows}

        def decimals(row: Record, cites: list[Operand]) -> Operand | Constant | None:
            if not (fixed or given) or not is_rounded(row, row):
                return None
            if fixed:
                places = fixed(row, row, cites)
                return places if isinstance(places, Operand | Constant) else None
            for read in by:
                if found := given.get(read(row, row)):
                    return found
            return given.get("")

        return decimals
