"""The tree of `ratefiling explain`, one level at a time."""

from dataclasses import dataclass, field
from typing import Any

from ratefiling.derivations.explain import wording
from ratefiling.derivations.figures import Derivations
from ratefiling.derivations.scope import declaration_of
from ratefiling.derivations.terms import Operand
from ratefiling.filings.problems import BadInput
from ratefiling.reports.document import Number
from ratefiling.results.reader import FigureKey, FilingResults
from ratefiling.results.record import Record

Address = dict[str, Any]  # A figure's key; or a step's table, row and column, which hold for one result only.


@dataclass(frozen=True)
class Explanation:
    line: str
    formula: str = ""
    parts: list[tuple[str, Address | None]] = field(default_factory=list)  # An input has no address.


class Addresses:
    def __init__(self, results: FilingResults, version: str) -> None:
        self._results, self._version = results, version
        self._places: dict[str, dict[Record, int]] = {}

    def of_number(self, number: Number) -> Address | None:
        if key := number.key or number.shows:
            return {"figure": list(key)}
        return self.of_cell(number.term) if isinstance(number.term, Operand) else None

    def of_cell(self, cell: Operand) -> Address | None:
        table = cell.record.table
        if not (cell.is_input or declaration_of(table, cell.column)):
            return None
        if table not in self._places:
            self._places[table] = {row: at for at, row in enumerate(self._results.rows(table))}
        place = [self._results.filing_id, table, self._places[table].get(cell.record), cell.column]
        return None if place[2] is None else {"cell": place, "version": self._version}


def explain(results: FilingResults, address: Address, version: str) -> Explanation:
    if "figure" in address:
        if (key := FigureKey(*address["figure"])) not in results.figures:
            raise BadInput("The filing no longer has this figure.")
        derivations = Derivations(results)
        operand = derivations.operand(key)
    elif address["version"] != version:
        raise BadInput("The filing has changed. Choose the number again.")
    else:
        filing_id, table, place, column = address["cell"]
        derivations = Derivations(results := results.of_filing(filing_id))
        operand = Operand(results.rows(table)[place], column)
    if operand.is_input:
        return Explanation(wording.input_line(derivations, operand.record, [operand.column]))
    addresses, operands = Addresses(results, version), list(dict.fromkeys(derivations.of(operand).operands))
    parts = [(_line(derivations, each), addresses.of_cell(each)) for each in operands if not each.is_input]
    inputs: dict[Record, list[str]] = {}
    for each in filter(lambda each: each.is_input, operands):
        inputs.setdefault(each.record, []).append(each.column)
    parts += [(wording.input_line(derivations, row, columns), None) for row, columns in inputs.items()]
    if other := derivations.elsewhere(operand):
        parts.append((_line(*other), Addresses(other[0].results, version).of_cell(other[1])))
    return Explanation(_line(derivations, operand), wording.formula(derivations, operand), parts)


def _line(derivations: Derivations, operand: Operand) -> str:
    return wording.figure_line(derivations, operand) + wording.marks(derivations, operand)
