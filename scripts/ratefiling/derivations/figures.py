"""The derivation of any figure or step of one filing."""

from ratefiling.derivations.binding import Binding, SharedMembers
from ratefiling.derivations.expressions import Name, parse, text_of
from ratefiling.derivations.scope import BadDeclaration, Scope, declaration_of, grain_of
from ratefiling.derivations.terms import Constant, Derivation, Members, Operand, operation
from ratefiling.filings.declarations import Declaration, declared
from ratefiling.results.reader import KEYS, FigureKey, FilingResults
from ratefiling.text.words import titled


class Derivations:
    def __init__(self, results: FilingResults) -> None:
        self.results = results
        self.members: SharedMembers = {}
        self._derived: dict[Operand, Derivation] = {}
        self._keys: dict[Operand, FigureKey | None] = {}
        self._operands: dict[str, dict[FigureKey | None, Operand]] = {}

    def operand(self, key: FigureKey) -> Operand:
        """The model's cell that a figure is taken from."""
        if key.quantity not in self._operands:
            columns = [each for each in declared() if key.quantity in each.quantities]
            cells = [Operand(row, each.column) for each in columns for row in self.results.rows(each.model)]
            self._operands[key.quantity] = {self.key_of(cell): cell for cell in cells}
        return self._operands[key.quantity][key]

    def key_of(self, operand: Operand) -> FigureKey | None:
        """None for an input or a step."""
        if operand not in self._keys:
            found, scope = declaration_of(operand.record.table, operand.column), Scope(self.results, operand.record)
            self._keys[operand] = None
            if found and found.is_figure and scope.holds(found.meta.get("only", "")):
                keys = {part: text_of(scope.value(parse(text))) for part, text in found.meta.get("keys", {}).items()}
                self._keys[operand] = FigureKey(**{"quantity": found.quantities[0]} | keys)
        return self._keys[operand]

    def elsewhere(self, operand: Operand) -> tuple["Derivations", Operand] | None:
        """The other filing's figure that a step is taken from."""
        found = declaration_of(operand.record.table, operand.column)
        if not (found and (source := found.meta.get("taken_from"))):
            return None
        other = Derivations(self.results.of_filing(text_of(operand.record[source["filing"]])))
        return other, other.operand(FigureKey(source["quantity"]))

    def label(self, operand: Operand) -> str:
        found, key = declaration_of(operand.record.table, operand.column), self.key_of(operand)
        if found and "called" in found.meta:
            return str(found.meta["called"])
        if operand.is_input and operand.column in ("value", "factor", "amount"):
            noun = operand.record.table.removeprefix("inputs.").removesuffix("s").removesuffix(f"_{operand.column}")
            return titled(f"{noun}_{operand.column}")
        return self.results.label(key.quantity) if key else titled(operand.column)

    def of(self, operand: Operand) -> Derivation:
        if vars(operand.record).get(f"{operand.column}_selection") is None or not (key := self.key_of(operand)):
            return self.unselected(operand)
        keys = {"segment": key.segment, "year": int(key.year) if key.year else None, "item": key.item}
        row = self.results.row("inputs.selections", quantity=key.quantity, **keys)
        return Derivation(Operand(row, "value"), says="the actuary's selection", is_declared=False)

    def unselected(self, operand: Operand) -> Derivation:
        """How the figure is worked out where no selection replaces it."""
        if (found := self._derived.get(operand)) is None:
            found = self._derived[operand] = self._derive(operand)
        return found

    def _derive(self, operand: Operand) -> Derivation:
        record, scope = operand.record, Scope(self.results, operand.record)
        found = declaration_of(record.table, operand.column)
        if found and (across := found.meta.get("totals")) and record[across] == "total":
            others = {key: record[key] for key in grain_of(record.table) if key != across}
            parts = [Operand(row, found.column) for row in self.results.rows(found.model, **others) if row != record]
            return Derivation(operation("sum", Members(tuple(parts))), says=f"sum of the {across}s", is_declared=False)
        case = next((case for case in found.cases if scope.holds(case.when)), None) if found else None
        if not (found and case):
            raise BadDeclaration(f"No case is declared for {operand.column} of {record}.")
        binding, formula = Binding(self, case), parse(case.formula) if case.formula else None
        cites = [operand for cite in case.cites for operand in binding.cited(parse(cite), scope)]
        own = self._decimals(found, binding, scope)
        step = scope.operand(formula) if isinstance(formula, Name) else None
        if step and step.is_input and step.value is not None:
            return Derivation(step, own, case.says, (*cites, *binding.cites))
        if step and not step.is_input and not self.key_of(step) and (inner := self.of(step)).term:
            # Another name for a step takes over its formula, and is not rounded twice.
            is_once = own is None or own == inner.decimals
            term, decimals = (inner.term, inner.decimals) if is_once else (inner.rounded, own)
            return Derivation(term, decimals, case.says or inner.says, (*inner.cites, *cites, *binding.cites), step)
        term = binding.term(formula, scope) if formula else None
        return Derivation(term, own, case.says, (*cites, *binding.cites))

    def _decimals(self, found: Declaration, binding: Binding, scope: Scope) -> Operand | Constant | None:
        rule = found.rounding
        if rule is None or not scope.holds(rule.when):
            return None
        if rule.places:
            places = binding.term(parse(rule.places), scope)
            return places if isinstance(places, Operand | Constant) else None
        for applies_to in (*(scope.value(parse(each)) for each in rule.by), ""):
            if row := self.results.find("inputs.rounding", quantity=rule.name, applies_to=applies_to):
                return Operand(row, "decimals")
        return None

    def describe(self, operand: Operand) -> str:
        """What tells a figure or a step from its fellows: medical, 2019, report 3."""
        found, key = declaration_of(operand.record.table, operand.column), self.key_of(operand)
        if found and key:
            noun = found.meta.get("item", "") if key.item != "prior" else ""
            return ", ".join(filter(None, [*key[1 : len(KEYS)], f"{noun} {key.item}".strip()]))
        cells = {name: operand.record[name] for name in grain_of(operand.record.table)}
        nouns = {"class_code": "class ", "report": "report ", "first_report": "from report "}
        return ", ".join(nouns.get(name, "") + text_of(cell) for name, cell in cells.items() if cell is not None)
