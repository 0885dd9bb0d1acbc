"""The derivation of any figure or step of one filing."""

from ratefiling.derivations.binding import Gathering
from ratefiling.derivations.conditions import branched
from ratefiling.derivations.expressions import text_of
from ratefiling.derivations.recipes import Recipe
from ratefiling.derivations.scope import BadDeclaration, declaration_of, grain_of
from ratefiling.derivations.terms import Derivation, Operand, Term
from ratefiling.filings.declarations import Declaration, declaring
from ratefiling.results.reader import KEYS, FigureKey, FilingResults
from ratefiling.text.words import titled

NOUNS = {"class_code": "class ", "report": "report ", "first_report": "from report "}


class Derivations:
    def __init__(self, results: FilingResults) -> None:
        self.results = results
        self.gatherings: dict[str, Gathering] = {}
        self._recipes: dict[tuple[str, str], Recipe | None] = {}
        self._derived: dict[Operand, Derivation] = {}
        self._keys: dict[Operand, FigureKey | None] = {}
        self._labels: dict[tuple[str, str, str], str] = {}
        self._operands: dict[FigureKey | None, Operand] = {}
        self._indexed: set[Declaration] = set()

    def operand(self, key: FigureKey) -> Operand:
        """The model's cell that a figure is taken from."""
        if key not in self._operands:
            for each in (each for each in declaring(key.quantity) if each not in self._indexed):
                cells = [Operand(row, each.column) for row in self.results.rows(each.model)]
                if cells and (recipe := self._recipe(cells[0])):
                    keys = [recipe.key(cell.record) for cell in cells]
                    self._keys.update(zip(cells, keys, strict=True))
                    self._operands.update(zip(keys, cells, strict=True))
                self._indexed.add(each)
        return self._operands[key]

    def key_of(self, operand: Operand) -> FigureKey | None:
        """None for an input or a step."""
        if operand not in self._keys:
            recipe = self._recipe(operand)
            self._keys[operand] = recipe.key(operand.record) if recipe else None
        return self._keys[operand]

    def _recipe(self, operand: Operand) -> Recipe | None:
        if (name := (operand.record.table, operand.column)) not in self._recipes:
            declared = declaration_of(*name)
            self._recipes[name] = Recipe(self, declared, operand.record) if declared else None
        return self._recipes[name]

    def elsewhere(self, operand: Operand) -> tuple["Derivations", Operand] | None:
        """The other filing's figure that a step is taken from."""
        found = declaration_of(operand.record.table, operand.column)
        if not (found and (source := found.meta.get("taken_from"))):
            return None
        other = Derivations(self.results.of_filing(text_of(operand.record[source["filing"]])))
        return other, other.operand(FigureKey(source["quantity"]))

    def label(self, operand: Operand) -> str:
        key = self.key_of(operand)
        if (kind := (operand.record.table, operand.column, key.quantity if key else "")) not in self._labels:
            self._labels[kind] = self._label(operand)
        return self._labels[kind]

    def _label(self, operand: Operand) -> str:
        found, key = declaration_of(operand.record.table, operand.column), self.key_of(operand)
        if found and "called" in found.meta:
            return str(found.meta["called"])
        if operand.is_input and operand.column in ("value", "factor", "amount"):
            noun = operand.record.table.removeprefix("inputs.").removesuffix("s").removesuffix(f"_{operand.column}")
            return titled(f"{noun}_{operand.column}")
        return self.results.label(key.quantity) if key else titled(operand.column)

    def of(self, operand: Operand) -> Derivation:
        if operand.record.__dict__.get(f"{operand.column}_selection") is None or not (key := self.key_of(operand)):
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
        if not (recipe := self._recipe(operand)):
            raise BadDeclaration(f"No case is declared for {operand.column} of {operand.record}.")
        return recipe.derive(operand.record)

    def with_conditions(self, operand: Operand) -> Term | None:
        """Its formula with the other cases that an edit of a figure could bring in, if there are any."""
        cases = (recipe := self._recipe(operand)) and recipe.live_cases
        return branched(cases, operand.record) if cases and self.of(operand).is_declared else None

    def describe(self, operand: Operand) -> str:
        """What tells a figure or a step from its fellows: medical, 2019, report 3."""
        found, key = declaration_of(operand.record.table, operand.column), self.key_of(operand)
        if found and key:
            noun = found.meta.get("item", "") if key.item != "prior" else ""
            return ", ".join(filter(None, [*key[1 : len(KEYS)], f"{noun} {key.item}".strip()]))
        cells = vars(operand.record)
        names = [name for name in grain_of(operand.record.table) if cells[name] is not None]
        return ", ".join([NOUNS.get(name, "") + text_of(cells[name]) for name in names])
