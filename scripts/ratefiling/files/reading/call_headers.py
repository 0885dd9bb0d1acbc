"""What the names and headers of call data say, in the layouts other than the table's own."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass, field
from itertools import zip_longest

from ratefiling.files.reading.dates import read_date
from ratefiling.files.reading.grid import Cell, Line, Number, Unreadable
from ratefiling.text.spelling import folded, squashed

ORIGINS = {
    **dict.fromkeys(["originyear", "origin", "year"], ""),
    **dict.fromkeys(["policyyear", "policyyearvalued", "py"], "policy_year"),
    **dict.fromkeys(["accidentyear", "accidentyearvalued", "ay"], "accident_year"),
}
ROLES = {
    **dict.fromkeys(ORIGINS, "origin"),
    **dict.fromkeys(["amount", "cumulative", "cumulativeamount", "value"], "amount"),
    **dict.fromkeys(["calendaryear", "valuation", "valuationyear", "valuationdate", "asof"], "valuation"),
    **dict.fromkeys(["evaluationyear", "evaluationdate"], "valuation"),
    **dict.fromkeys(["months", "agemonths", "ageinmonths", "developmentmonths", "monthsofdevelopment"], "months"),
    **dict.fromkeys(["age", "maturity", "development", "developmentage", "developmentyear"], "age"),
    **dict.fromkeys(["ratio", "ratiotoprioryear"], "unused"),
    **{"report": "report", "basis": "basis", "triangle": "triangle", "isprioryears": "is_prior_years"},
}
TIME_ROLES = ("valuation", "report", "months", "age")
TRIANGLE = r"premium|.+_(?:paid|incurred)"
AGE = re.compile(r"(report|age)?[ _]*([0-9]{1,4})(?:\.0+)?(st|nd|rd|th)?[ _]*(report|m|mos?\.?|months?)?")


@dataclass(frozen=True)
class Labels:
    basis: str = ""
    triangle: str = ""


@dataclass(frozen=True)
class Time:
    """When an amount was valued: a year end, or an age whose unit may still be open."""

    kind: str  # valuation, report, months or age
    number: int


@dataclass
class Block:
    """One table of call data. Each column is given by its position in the row."""

    origin_basis: str
    roles: dict[str, int]
    times: dict[int, Time] = field(default_factory=dict)  # The columns of a grid.
    triangles: dict[int, str] = field(default_factory=dict)  # Columns of amounts, in a long table.


def labels_in_name(name: str) -> Labels | None:
    """For a file or sheet named like call_data, call_data_2, medical_paid or call_data_adjusted_premium."""
    parts = re.fullmatch(
        rf"(call_?data(?:_|$))?(?:(reported|adjusted)(?:_|$))?(?:({TRIANGLE})(?:_(reported|adjusted))?(?:_|$))?[0-9]*",
        re.sub("[-_]+", "_", folded(name)),
    )
    return Labels(parts[2] or parts[4] or "", parts[3] or "") if parts and (parts[1] or parts[3]) else None


def with_whole_headers(lines: list[Line]) -> Iterator[Line]:
    """A header of two rows becomes one, under the second's number."""
    upper: Line | None = None
    for number, cells in lines:
        if upper and (header := _joined(upper[1], cells)):
            yield number, header
            upper = None
            continue
        if upper:
            yield upper
        upper = number, cells
    if upper:
        yield upper


def _joined(upper: list[Cell], lower: list[Cell]) -> list[Cell] | None:
    if _role(str(next(filter(None, upper), ""))) != "origin":
        return None
    roles = [_role(str(cell)) for cell in upper if cell]
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    if sum(squashed(str(cell)) == "asof" for cell in upper) > 1:  # As printed: "As of" above "12/31/11".
        return [above if above == below else f"{above} {below}".strip() for above, below in pairs]
    origin, below_origin = next(pair for pair in pairs if pair[0])
    if len(roles) == 2 and roles[1] in TIME_ROLES and below_origin in ("", origin):  # "Months" above 12, 24, 36.
        unit = f" {roles[1]}" if roles[1] in ("months", "report") else ""
        return [
            origin if above == origin else f"{below}{unit}" if str(below).isdecimal() else below
            for above, below in pairs
        ]
    return None


def blocks_in(header: list[Cell]) -> list[Block]:
    """The tables that start in this row, which may stand side by side. None if it isn't a header."""
    roles = [_role(str(cell)) for cell in header]
    if "origin" not in roles or sum(map(bool, header)) < 2:
        return []
    blocks = [Block("", {})]
    for position, (cell, role) in enumerate(zip(header, roles, strict=True)):
        if role == "origin":
            if "origin" in blocks[-1].roles:
                blocks.append(Block("", {k: at for k, at in blocks[0].roles.items() if k in ("basis", "triangle")}))
            blocks[-1].origin_basis = ORIGINS[squashed(str(cell))]
        if role in blocks[-1].roles and role not in ("unused", "basis", "triangle"):
            raise Unreadable(f"Two columns give the {role}.", "Keep one of them.")
        if role:
            blocks[-1].roles[role] = position
        elif re.fullmatch(TRIANGLE, folded(str(cell))):
            blocks[-1].triangles[position] = str(cell)
        elif cell:
            blocks[-1].times[position] = read_time(cell, "")
    return blocks


def _role(header: str) -> str:
    return "unused" if header.startswith("_") else ROLES.get(squashed(header), "")


def read_time(cell: Cell, kind: str) -> Time:
    """`kind` is what the column's header says of the cell, and blank for a header itself."""
    text = re.sub(r"^(valued |valuation )?(as[ _]*(of|at)|at|@)[\s_]*", "", " ".join(str(cell).lower().split()))
    if (age := AGE.fullmatch(text)) and 1900 <= int(age[2]) <= 2200 and kind in ("", "valuation", "age"):
        return Time("valuation", int(age[2]))
    if age and int(age[2]) < 1900 and kind != "valuation":
        unit = "months" if (age[4] or "").startswith("m") else "report" if age[3] or "report" in text else ""
        return Time(unit or kind or "age", int(age[2]))
    try:
        day = read_date(cell if isinstance(cell, Number) else text)
    except Unreadable:
        remedy = "Write a year end such as As of 12/31/2012, a year, a report such as 1, or months such as 24."
        if not kind:
            remedy += " Head a long table's amounts like medical_paid, and a column of your own with _."
        raise Unreadable(f"{str(cell)[:100]!r} is neither a valuation nor an age.", remedy) from None
    if not day.endswith("-12-31"):
        raise Unreadable(f"The valuation {day} is not a year end.", "Give amounts valued at December 31.")
    return Time("valuation", int(day[:4]))


def unit_of_ages(ages: Set[int], origin_basis: str) -> str:
    """Whether bare ages are reports or months."""
    if all(age and age % 12 == 0 for age in ages):
        return "months"
    if (len(ages) == 1 or any(age + 1 in ages for age in ages)) and not (0 in ages and origin_basis == "accident_year"):
        return "report"
    raise Unreadable(
        f"The ages {', '.join(map(str, sorted(ages)[:4]))} are neither reports nor whole years in months.",
        "Number them 1, 2, 3 for reports or 12, 24, 36 for months, or give valuation years.",
    )


def calendar_year(origin_year: int, time: Time, origin_basis: str) -> int:
    if time.kind == "valuation":
        return time.number
    if time.kind == "months":
        if time.number % 12:
            raise Unreadable(f"An age of {time.number} months is not a year end.", "Give ages of 12, 24, 36 months.")
        return origin_year + time.number // 12 - 1
    if not origin_basis:
        raise Unreadable(
            "The year of a report depends on whether these are policy years or accident years.",
            "Give origin_basis in the table indication.",
        )
    return origin_year + time.number - (origin_basis == "accident_year")


def read_origin(cell: Cell) -> tuple[int | None, bool] | None:
    """The origin year, and whether the row sums it with all before. A bare "Prior" has no year of its own."""
    text = " ".join(str(cell).lower().split())
    if parts := re.fullmatch(r"(?:[pa]y ?)?([0-9]{4})(?:\.0+)?( ?(?:and|&|\+|or) ?(?:prior|earlier|before))?", text):
        return int(parts[1]), bool(parts[2])
    # The printed label wraps, so that "Prior" has a row to itself.
    if parts := re.fullmatch(r"(?:(?:prior )?to|before|pre-?|<) ?([0-9]{4})", text):
        return int(parts[1]) - 1, True
    return (None, True) if text in ("prior", "prior years", "all prior") else None
