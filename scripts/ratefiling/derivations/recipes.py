"""One declared column, made ready for all of a filing's rows: its key, its cases and its rounding."""

from collections.abc import Callable
from functools import cached_property
from itertools import repeat
from typing import TYPE_CHECKING

from ratefiling.derivations.binding import Binding
from ratefiling.derivations.conditions import LiveCase, branched, live_cases
from ratefiling.derivations.expressions import CellReader, Name, parse, text_of
from ratefiling.derivations.scope import BadDeclaration, Scope, grain_of
from ratefiling.derivations.terms import Constant, Derivation, Members, Operand, Term, operand_of, operation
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
        self._selection = f"{declared.column}_selection"
        self._ways: dict[int, Callable[[Record], Derivation]] = {}
        self._derived: dict[Record, Derivation] = {}
        self._keys: dict[Record, FigureKey | None] = {}

    def key(self, row: Record) -> FigureKey | None:
        """None for a row that is no figure."""
        return self._keys[row] if row in self._keys else self.keys_of([row])[0]

    def keys_of(self, rows: list[Record]) -> list[FigureKey | None]:
        is_figure, readers = self._key_readers
        figures = [row for row in rows if is_figure(row, row)] if is_figure else rows
        parts = [
            map(text_of, map(read, figures, figures)) if read else repeat(blank, len(figures))
            for read, blank in zip(readers, FigureKey(self._declared.quantities[0]), strict=True)
        ]
        self._keys |= dict.fromkeys(rows) | dict(
            zip(figures, map(FigureKey._make, zip(*parts, strict=True)), strict=True)
        )
        return list(map(self._keys.__getitem__, rows))

    @cached_property
    def _key_readers(self) -> tuple[CellReader | None, list[CellReader | None]]:
        meta = self._declared.meta
        texts = [meta.get("only"), *map(meta.get("keys", {}).get, FigureKey._fields)]
        is_figure, *readers = (self._scope.reader(parse(text)) if text else None for text in texts)
        return is_figure, readers

    def of(self, row: Record) -> Derivation:
        if row.__dict__.get(self._selection) is None or not (key := self._declared.is_figure and self.key(row)):
            return self._derived.get(row) or self.unselected(row)
        keys = {"segment": key.segment, "year": int(key.year) if key.year else None, "item": key.item}
        selection = self._scope.results.row("inputs.selections", quantity=key.quantity, **keys)
        return Derivation(Operand(selection, "value"), says="the actuary's selection", is_declared=False)

    def unselected(self, row: Record) -> Derivation:
        if found := self._derived.get(row):
            return found
        if self._totals and row[self._totals] == "total":
            return self._derived.setdefault(row, self._total(row))
        for at, holds in enumerate(self._tests):
            if holds(row, row):
                if at not in self._ways:
                    self._ways[at] = self._way(self._declared.cases[at])
                found = self._derived[row] = self._ways[at](row)
                return found
        raise BadDeclaration(f"No case is declared for {self._declared.column} of {row}.")

    def with_conditions(self, row: Record) -> Term | None:
        """Its formula with the other cases that an edit of a figure could bring in, if there are any."""
        return branched(self._live_cases, row) if self._live_cases and self.of(row).is_declared else None

    @cached_property
    def _live_cases(self) -> list[LiveCase]:
        return live_cases([Binding(self._derivations, case, self._scope) for case in self._declared.cases])

    def _total(self, row: Record) -> Derivation:
        others = tuple(key for key in grain_of(row.table) if key != self._totals)
        rows = self._scope.results.having(row.table, others, tuple(row[key] for key in others))
        parts = Members(tuple(Operand(each, self._declared.column) for each in rows if each is not row))
        return Derivation(operation("sum", parts), says=f"sum of the {self._totals}s", is_declared=False)

    @cached_property
    def _tests(self) -> list[CellReader]:
        return [self._scope.test(case.when) for case in self._declared.cases]

    def _way(self, case: Case) -> Callable[[Record], Derivation]:
        derivations, binding = self._derivations, Binding(self._derivations, case, self._scope)
        formula = parse(case.formula) if case.formula else None
        bind, decimals = formula and binding.binder(formula), self._decimals(binding)
        citers = [binding.citer(parse(cite)) for cite in case.cites]
        name = formula if isinstance(formula, Name) else None
        table, find = self._scope.finder(name) if name else ("", None)
        is_input = table.startswith("inputs.")

        def way(row: Record) -> Derivation:
            inner_cites: list[Operand] = []
            cites = [operand for citer in citers for operand in citer(row, row, inner_cites)] if citers else ()
            own = decimals(row, inner_cites)
            if name and find and (found := find(row, row)):
                step = operand_of((found, name.column))
                if is_input and found.__dict__[name.column] is not None:
                    return Derivation(step, own, case.says, (*cites, *inner_cites))
                if not is_input and not derivations.key_of(step) and (inner := derivations.of(step)).term:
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
