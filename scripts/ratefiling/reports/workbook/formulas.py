"""A bound formula as Excel's. It uses only functions that Excel 2007 had, and no array formula."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ratefiling.derivations.conditions import COMPARISONS
from ratefiling.derivations.terms import Constant, Members, Operand, Operation, Term, operation
from ratefiling.derivations.values import value_of
from ratefiling.reports.workbook.places import Place, blocks, direction, span

if TYPE_CHECKING:
    from ratefiling.reports.workbook.model import LiveModel

TEST, SUM, PRODUCT, POWER, ATOM = range(5)
INFIX = {"+": ("+", SUM), "-": ("-", SUM), "*": ("*", PRODUCT), "/": ("/", PRODUCT), "power": ("^", POWER)}
INFIX |= {name: (sign, TEST) for name, sign in COMPARISONS.items()}
NAMES = {"least": "MIN", "greatest": "MAX", "list_median": "MEDIAN", "avg": "AVERAGE", "floor": "INT"}
NAMES |= {"regr_slope": "SLOPE", "regr_intercept": "INTERCEPT"}
MOST_IN_PLACE = 12  # Members or ranges. More than that go to a column of the workings.
LONGEST_IN_PLACE = 160  # Characters of a sum or product that is written out.


def excel(term: Term, at: Place, model: "LiveModel", binding: int = TEST) -> str:
    if isinstance(term, Operand):
        return model.reference(term, at)
    if isinstance(term, Constant):
        return model.constant(term, at)
    if isinstance(term, Members):
        return _listed(term, at, model)
    text, own = _operation(term, at, model)
    return text if own >= binding else f"({text})"


def _operation(term: Operation, at: Place, model: "LiveModel") -> tuple[str, int]:
    function, first = term.function, term.terms[0]
    if function in INFIX:
        sign, binding = INFIX[function]
        left = excel(first, at, model, binding + (function == "power"))
        return f"{left}{sign}{excel(term.terms[1], at, model, binding + (function not in '+*'))}", binding
    if isinstance(first, Members):
        if function in ("sum", "product") and (written := _written_out(function, first, at, model)):
            return written
        if function in OF_COLUMNS:
            return OF_COLUMNS[function](term, _members(term), at, model), PRODUCT
    arguments = [excel(part, at, model) for part in term.terms]
    if function == "ceil":
        return f"ROUNDUP({arguments[0]},0)", ATOM
    return f"{NAMES.get(function, function.upper())}({','.join(arguments)})", ATOM


def _members(term: Operation) -> list[Members]:
    return [part for part in term.terms if isinstance(part, Members)]


def _written_out(function: str, members: Members, at: Place, model: "LiveModel") -> tuple[str, int] | None:
    if function == "sum" and len(members.terms) > MOST_IN_PLACE and (found := model.inputs.sum_by_keys(members)):
        text, others = found
        return (
            (f"{text}-{excel(operation('sum', Members(others)), at, model, PRODUCT)}", SUM) if others else (text, ATOM)
        )
    are_cells = all(isinstance(member, Operand) for member in members.terms)
    if len(members.terms) > (2 if are_cells else MOST_IN_PLACE):
        return None
    sign, binding = INFIX["+" if function == "sum" else "*"]
    text = sign.join(excel(member, at, model, binding) for member in members.terms)
    if len(text) > LONGEST_IN_PLACE and len(members.terms) > 1:
        return f"{function.upper()}({_columns([members], at, model)[0]})", ATOM
    return text, binding


def _places(members: Members, at: Place, model: "LiveModel") -> list[Place]:
    """Empty unless each member is a cell that holds its value."""
    cells = [each for each in members.terms if isinstance(each, Operand) and each not in model.inputs.defaults]
    return [model.place(cell, at) for cell in cells] if len(cells) == len(members.terms) else []


def _listed(members: Members, at: Place, model: "LiveModel") -> str:
    ranges = blocks(_places(members, at, model))
    if 0 < len(ranges) <= 3 * MOST_IN_PLACE:
        return ",".join(span(*corners, at.sheet) for corners in ranges)
    if len(members.terms) <= MOST_IN_PLACE:
        return ",".join(excel(member, at, model) for member in members.terms)
    return _columns([members], at, model)[0]


def _in_line(columns: Sequence[Members], at: Place, model: "LiveModel") -> list[str]:
    """A range for each, if the exhibits have them all in line and in order."""
    places = [_places(members, at, model) for members in columns]
    directions = {direction(each) if each else None for each in places}
    return (
        [span(each[0], each[-1], at.sheet) for each in places]
        if len(directions) == 1 and None not in directions
        else []
    )


def _columns(columns: Sequence[Members], at: Place, model: "LiveModel") -> list[str]:
    return _in_line(columns, at, model) or [span(*ends, at.sheet) for ends in model.working_columns(tuple(columns))]


def _regression(term: Operation, columns: list[Members], at: Place, model: "LiveModel") -> str:
    return f"{NAMES[term.function]}({','.join(_columns(columns, at, model))})"


def _weighted_mean(term: Operation, columns: list[Members], at: Place, model: "LiveModel") -> str:
    if len(columns[0].terms) <= MOST_IN_PLACE and not _in_line(columns, at, model):
        products = tuple(Operation("*", pair) for pair in zip(*(each.terms for each in columns), strict=True))
        return excel(
            Operation("/", (Operation("sum", (Members(products),)), Operation("sum", (columns[1],)))), at, model
        )
    values, weights = _columns(columns, at, model)
    return f"SUMPRODUCT({values},{weights})/SUM({weights})"


def _lookup(term: Operation, columns: list[Members], at: Place, model: "LiveModel") -> str:
    ranges = (span(*ends, at.sheet) for ends in model.working_columns(tuple(columns)))
    return f"LOOKUP({excel(term.terms[2], at, model)},{','.join(ranges)})"


def _at_extreme(term: Operation, columns: list[Members], at: Place, model: "LiveModel") -> str:
    """Of equal members, the first is the lowest and the last the highest."""
    values, ranks = _columns(columns, at, model)
    if term.function == "arg_min":
        return f"INDEX({values},MATCH(MIN({ranks}),{ranks},0))"
    return f"LOOKUP(2,1/({ranks}=MAX({ranks})),{values})"


def _polynomial(term: Operation, columns: list[Members], at: Place, model: "LiveModel") -> str:
    degree, power = map(value_of, term.terms[2:])
    if degree == 0:
        return f"AVERAGE({_listed(columns[0], at, model)})"
    powers = [
        Members(tuple(Operation("power", (x, Constant(n))) for x in columns[1].terms)) for n in range(1, degree + 1)
    ]
    y, *x = model.working_columns((columns[0], *powers))
    return f"INDEX(LINEST({span(*y, at.sheet)},{span(x[0][0], x[-1][1], at.sheet)}),1,{degree + 1 - power})"


def _apportioned(term: Operation, columns: list[Members], at: Place, model: "LiveModel") -> str:
    """The whole units, and one more for each of the largest remainders. A tie goes to the later member."""
    names, own, places = map(value_of, term.terms[1:])
    scale, position = 10 ** int(places), names.index(own)
    lines = model.working_units(columns[0], scale)
    unit, left = lines[position][0].seen_from(at.sheet), [remainder.seen_from(at.sheet) for _, remainder in lines]
    # Not RANK, which LibreOffice gets wrong now and then in a long chain of formulas.
    ahead = [
        f"({cell}>{'=' * (each > position)}{left[position]})" for each, cell in enumerate(left) if each != position
    ]
    spare = f"ROUND(ROUND(SUM({span(lines[0][1], lines[-1][1], at.sheet)}),7),0)"
    return f"(INT({unit})+({'+'.join(ahead) or 0}<{spare}))/{scale}"


OF_COLUMNS: dict[str, Callable[[Operation, list[Members], Place, "LiveModel"], str]] = {
    **dict.fromkeys(["regr_slope", "regr_intercept"], _regression),
    "weighted_avg": _weighted_mean,
    **dict.fromkeys(["arg_min", "arg_max"], _at_extreme),
    "lookup": _lookup,
    "polyfit": _polynomial,
    "apportion": _apportioned,
}
