"""The tree of `ratefiling explain`, one level at a time, and above it the points between two results."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ratefiling.derivations.explain import wording
from ratefiling.derivations.figures import Derivations
from ratefiling.derivations.scope import declaration_of
from ratefiling.derivations.terms import Operand
from ratefiling.filings.problems import BadInput
from ratefiling.reports.document import Number
from ratefiling.results.comparison import Difference
from ratefiling.results.reader import FigureKey, FilingResults
from ratefiling.results.record import Record
from ratefiling.text.numbers import MINUS, format_number
from ratefiling.text.words import spoken, titled
from ratefiling.what_ifs.differences import input_differences
from ratefiling.what_ifs.summaries import points_between
from ratefiling.workbench.bench import Bench
from ratefiling.workbench.moves import make_move
from ratefiling.workbench.standing import Standing

# A `figure`, or the headline of a `quantity`; a step's `cell`, as its filing, table, row and column; a `policy`'s step;
# or the points `from` another result.
# It is `of` the present result unless it names one, by its changes and any alternative of the review after them.
# Only a figure of the present result holds without its `version`.
Address = dict[str, Any]
MOST_INPUTS = 40
POLICIES = "int_policy_premiums"


@dataclass(frozen=True)
class Explanation:
    line: str
    formula: str = ""
    parts: list[tuple[str, Address | None]] = field(default_factory=list)  # An input has no address.


class Addresses:
    def __init__(self, results: FilingResults, context: Address) -> None:
        self._results, self._context = results, context
        self._places: dict[str, dict[Record, int]] = {}

    def of_number(self, number: Number | None) -> Address | None:
        if number and (key := number.key or number.shows):
            return {"figure": list(key)}
        return self.of_cell(number.term) if number and isinstance(number.term, Operand) else None

    def of_cell(self, cell: Operand) -> Address | None:
        table = cell.record.table
        if not (cell.is_input or declaration_of(table, cell.column)):
            return None
        if table == POLICIES:  # There may be millions of them to count.
            return {"policy": [cell.record.policy_id, cell.column], **self._context}
        if table not in self._places:
            self._places[table] = {row: at for at, row in enumerate(self._results.rows(table))}
        place = [self._results.filing_id, table, self._places[table].get(cell.record), cell.column]
        return None if place[2] is None else {"cell": place, **self._context}


def headline_address(
    bench: Bench, line: list[int], before: list[int] | None = None, name: str = "", **which: object
) -> Address:
    """A headline after these changes and the named alternative; or its points from other changes."""
    address: Address = {"of": [line, name], "version": bench.version, **which}
    return address | ({} if before is None else {"from": [before, ""]})


def explain(bench: Bench, address: Address) -> Explanation:
    if address.get("version", bench.version) != bench.version:
        raise BadInput("The filing has changed. Choose the number again.")
    standing = _standing(bench, address.get("of"))
    context = {"version": bench.version, "of": address.get("of")}
    key = FigureKey(*address["figure"]) if "figure" in address else standing.lead(address.get("quantity", ""))
    if "from" in address:
        return _points(_standing(bench, address["from"]), standing, key, address)
    with bench.results(standing) as shown:
        results: FilingResults = shown
        if "policy" in address:
            policy_id, column = address["policy"]
            [policy] = results.policies("policy_id = ?", policy_id)
            return _branch(Derivations(results), Operand(policy, column), context)
        if "cell" in address:
            filing_id, table, place, column = address["cell"]
            results = results.of_filing(filing_id)
            return _branch(Derivations(results), Operand(results.rows(table)[place], column), context)
        if not key or key not in results.figures:
            raise BadInput("The filing no longer has this figure.")
        return _branch(derivations := Derivations(results), derivations.operand(key), context)


def _standing(bench: Bench, result: list[Any] | None) -> Standing:
    return _priced(bench, bench.version, tuple(result[0]), result[1]) if result else bench.now


@lru_cache(maxsize=2)
def _priced(bench: Bench, version: str, line: tuple[int, ...], name: str) -> Standing:
    decisions = bench.draft.decisions(line)
    standing = bench.now if list(line) == bench.draft.line else bench.price(decisions)
    if not name:
        return standing
    tried = make_move(standing, "alternative", {"name": name, "profit": bench.review and bench.review.profit})
    return bench.price([*decisions, tried])


def _points(before: Standing, after: Standing, key: FigureKey | None, address: Address) -> Explanation:
    old = key and (key if key in before.headlines else before.lead(key.quantity))  # A market may have been renamed.
    if not key or key not in after.headlines or not old:
        raise BadInput("One of the two results lacks this figure.")
    name, parts = spoken(key.quantity), list[tuple[str, Address | None]]()
    for words, standing, own, side in (("after", after, key, "of"), ("before", before, old, "from")):
        line = f"{titled(key.quantity)} {words}: {format_number(standing.headlines[own], 6)}"
        parts.append((line, {"figure": list(own), "of": address[side], "version": address["version"]}))
    changed = [each for each in input_differences(before.tables, after.tables) if each.column != "reason"]
    parts += [(_difference(each), None) for each in changed[:MOST_INPUTS]]
    parts += [(f"And {len(changed) - MOST_INPUTS} more changes to the inputs.", None)] * (len(changed) > MOST_INPUTS)
    points = points_between(before.headlines[old], after.headlines[key]).replace("-", MINUS)
    return Explanation(f"Points: {points}", f"100 \N{MULTIPLICATION SIGN} ({name} after {MINUS} before)", parts)


def _difference(found: Difference) -> str:
    place = f"input {found.table}" + f" ({found.key})" * bool(found.key)
    if found.column:
        return f"{place}: {found.column} {found.after or 'blank'}, was {found.before or 'blank'}"
    return f"{place} {'added' if found.before is None else 'removed'}: {found.after or found.before or ''}".rstrip(": ")


def _branch(derivations: Derivations, operand: Operand, context: Address) -> Explanation:
    if operand.is_input:
        return Explanation(wording.input_line(derivations, operand.record, [operand.column]))
    addresses, operands = Addresses(derivations.results, context), derivations.of(operand).operands
    parts = [(_line(derivations, each), addresses.of_cell(each)) for each in operands if not each.is_input]
    inputs: dict[Record, list[str]] = {}
    for each in filter(lambda each: each.is_input, operands):
        inputs.setdefault(each.record, []).append(each.column)
    parts += [(wording.input_line(derivations, row, columns), None) for row, columns in inputs.items()]
    if other := derivations.elsewhere(operand):
        parts.append((_line(*other), Addresses(other[0].results, context).of_cell(other[1])))
    return Explanation(_line(derivations, operand), wording.formula(derivations, operand), parts)


def _line(derivations: Derivations, operand: Operand) -> str:
    return wording.figure_line(derivations, operand) + wording.marks(derivations, operand)
