"""Turns the bureau's printed tables and cumulative triangles into rows of call_data."""

from collections.abc import Iterator, Set
from dataclasses import dataclass, field, replace

from ratefiling.files.reading.call_headers import (
    TIME_ROLES,
    Block,
    Labels,
    Time,
    blocks_in,
    calendar_year,
    labels_in_name,
    read_origin,
    read_time,
    unit_of_ages,
    with_whole_headers,
)
from ratefiling.files.reading.call_titles import is_note, labels_of, refuse_other_amounts, valuation_in
from ratefiling.files.reading.cells import FLAGS
from ratefiling.files.reading.grid import Cell, Line, Unreadable, cell_at
from ratefiling.files.reading.tables import TITLE_ROWS, RawTable, find_table
from ratefiling.text.spelling import folded, squashed


@dataclass(frozen=True)
class Amount:
    row: int
    header: str
    labels: Labels
    origin_year: int | None
    is_prior_years: bool
    time: Time
    cell: Cell

    @property
    def is_zero(self) -> bool:
        return not str(self.cell).strip("0.,-$ ")


Valued = dict[tuple[str, str, int, int], Amount]  # By basis, triangle, origin year and calendar year.


@dataclass
class Section:
    """A header and the rows down to the next."""

    number: int
    header: list[Cell]
    blocks: list[Block]
    titles: list[str]
    lines: list[Line] = field(default_factory=list)


def find_call_data(raw: RawTable, origin_basis: str, segments: Set[str]) -> None:
    """Fills raw.rows. The basis and the segments are the filing's, from its other tables."""
    named = labels_in_name(raw.grid.name) or Labels()
    top = {squashed(str(cell)) for _, cells in raw.grid.lines[:TITLE_ROWS] for cell in cells}
    if not top or top & {"openingamount", "closingamount"}:
        find_table(raw)
        return
    titled = Labels()
    for section in _sections(raw):
        try:
            refuse_other_amounts(section.titles)
            if any("triangle" not in block.roles and not block.triangles for block in section.blocks):
                titled = labels_of(section.titles, segments, named, titled)
            elif any("basis" not in block.roles for block in section.blocks):
                titled = replace(labels_of(section.titles, set(), named, titled), triangle="")
            for block in section.blocks:
                if origin_basis and block.origin_basis not in ("", origin_basis):
                    cause = (
                        f"The header says {block.origin_basis}, but the indication's origin_basis is {origin_basis}."
                    )
                    raise Unreadable(cause, "Correct one of them.")
                amounts = list(_amounts(raw, section, block, titled))
                printed_year = _printed_year(section, block)
                valued = _by_valuation(raw, amounts, origin_basis or block.origin_basis)
                if not printed_year:
                    valued = _without_filler(valued)
                _refuse_later_ages(valued, section.titles)
                _add_rows(raw, valued, printed_year)
        except Unreadable as error:
            raw.report(error.cause, error.remedy, error.row or section.number)


def _sections(raw: RawTable) -> list[Section]:
    sections: list[Section] = []
    titles: list[str] = []
    for number, cells in with_whole_headers(raw.grid.lines):
        try:
            blocks = blocks_in(cells)
        except Unreadable as error:
            raw.report(error.cause, error.remedy, number)
            sections.append(Section(number, cells, [], []))
            continue
        if blocks:
            sections.append(Section(number, cells, blocks, titles))
            titles = []
        elif sections and any(read_origin(cell) or not _is_words(cell) for cell in cells):
            sections[-1].lines.append((number, cells))
            titles = titles if sum(map(bool, cells)) == 1 else []  # A page number may follow a title.
        else:
            titles += [str(cell) for cell in cells if cell and not is_note(str(cell))]
    if not sections:
        remedy = "Name the columns as in the table call_data, or head a triangle's first column origin_year."
        raw.report("There is no header row.", remedy, None)
    return sections


def _is_words(cell: Cell) -> bool:
    return isinstance(cell, str) and (not cell or not any(map(str.isdigit, cell)) or any(map(str.isalpha, cell)))


def _printed_year(section: Section, block: Block) -> int | None:
    """Two "As of" columns are one calendar year's opening and closing, not a triangle's two diagonals."""
    years = sorted(time.number for time in block.times.values() if time.kind == "valuation")
    headers = [squashed(str(section.header[position])) for position in block.times]
    if len(years) != 2 or len(headers) != 2:
        return None
    if years[1] - years[0] != 1:
        raise Unreadable("The two valuations are not a year apart.", "Give a calendar year's start and its end.")
    return years[1] if "unused" in block.roles or all(header.startswith("asof") for header in headers) else None


def _amounts(raw: RawTable, section: Section, block: Block, labels: Labels) -> Iterator[Amount]:
    time_roles = [role for role in TIME_ROLES if role in block.roles]
    columns = block.triangles | ({block.roles["amount"]: ""} if "amount" in block.roles else {})
    if (bool(block.times), bool(columns), len(time_roles)) not in ((True, False, 0), (False, True, 1)):
        raise Unreadable(
            "The header is not that of any layout of call data.",
            "Give a column for each age or valuation, or else one for the age or valuation and one named amount.",
        )
    if not (labels.triangle or "triangle" in block.roles or all(columns.values() or [""])):
        remedy = "Add a column named triangle, or name the file or sheet like call_data_medical_paid."
        raise Unreadable("Nothing says which triangle this is.", remedy)
    for number, cells in section.lines:
        given = {role: cell_at(cells, position) for role, position in block.roles.items()}
        filled = {position: cell_at(cells, position) for position in block.times or columns if cell_at(cells, position)}
        if block is section.blocks[0] and any(
            cell and not cell_at(section.header, at) for at, cell in enumerate(cells)
        ):
            raw.report("The row has a cell with no header above it.", "Name its column or delete it.", number)
        if not filled or squashed(str(given["origin"])) in ("total", "totals"):
            continue
        try:
            if not (origin := read_origin(given["origin"])):
                remedy = "Write a year, or a label such as Prior to 1986."
                raise Unreadable(f"{str(given['origin'])[:100]!r} is not an origin year.", remedy)
            if (flag := FLAGS.get(str(given.get("is_prior_years") or "false").lower())) is None:
                raise Unreadable("is_prior_years is neither true nor false.", "Write true or false.")
            for position, cell in filled.items():
                own = Labels(
                    str(given.get("basis", labels.basis or "reported")),
                    columns.get(position) or str(given.get("triangle", labels.triangle)),
                )
                time = block.times.get(position) or read_time(given[time_roles[0]], time_roles[0])
                header = str(section.header[position])
                yield Amount(number, header, own, origin[0], origin[1] or flag == "true", time, cell)
        except Unreadable as error:
            raw.report(error.cause, error.remedy, number)


def _by_valuation(raw: RawTable, amounts: list[Amount], origin_basis: str) -> Valued:
    ages = {amount.time.number for amount in amounts if amount.time.kind == "age"}
    unit = unit_of_ages(ages, origin_basis) if ages else ""
    oldest = min((amount.origin_year for amount in amounts if amount.origin_year), default=None)
    valued: Valued = {}
    for amount in amounts:
        if amount.is_prior_years and (amount.time.kind != "valuation" or not oldest):
            raise Unreadable("The row of prior years has no one age.", "Give it by valuation year.", amount.row)
        origin_year = amount.origin_year or (oldest or 0) - 1
        time = replace(amount.time, kind=unit) if amount.time.kind == "age" else amount.time
        year = calendar_year(origin_year, time, origin_basis)
        key = (squashed(amount.labels.basis), folded(amount.labels.triangle), origin_year, year)
        if key in valued:
            cause = f"Row {valued[key].row} gives this origin year and valuation too."
            raw.report(cause, "Keep one of them.", amount.row, amount.header, amount.cell)
        elif year >= origin_year:
            valued[key] = amount
        elif not amount.is_zero:  # A grid by valuation is often filled with zeros before a year begins.
            cause = f"The amount is valued in {year}, before its origin year began."
            raw.report(cause, "Move or delete it.", amount.row, amount.header, amount.cell)
    return valued


def _without_filler(valued: Valued) -> Valued:
    """Formulas fill a triangle's lower half with zeros. A zero is data in any year that has another amount."""
    latest = max((key[3] for key, amount in valued.items() if not amount.is_zero), default=None)
    return {key: amount for key, amount in valued.items() if latest is None or key[3] <= latest}


def _refuse_later_ages(valued: Valued, titles: list[str]) -> None:
    aged = {key: amount for key, amount in valued.items() if amount.time.kind != "valuation"}
    if aged and (stated := valuation_in(titles)):
        for key, amount in aged.items():
            if key[3] > stated:
                raise Unreadable(
                    f"By its age, an amount here is valued at the end of {key[3]}, but the title says {stated}.",
                    "Give the ages in months from the start of the origin year, or correct the title.",
                    amount.row,
                )


def _add_rows(raw: RawTable, valued: Valued, printed_year: int | None) -> None:
    for (basis, triangle, origin_year, year), amount in valued.items():
        if printed_year and year < printed_year:
            if (basis, triangle, origin_year, printed_year) not in valued:
                raw.report(f"The amount at the end of {printed_year} is blank.", "Fill it in.", amount.row)
            continue
        opening = valued.get((basis, triangle, origin_year, year - 1))
        raw.headers[len(raw.rows), "closing_amount"] = amount.header
        raw.headers[len(raw.rows), "opening_amount"] = opening.header if opening else ""
        row: dict[str, Cell] = {
            "basis": amount.labels.basis,
            "triangle": amount.labels.triangle,
            "origin_year": str(origin_year),
            "is_prior_years": str(amount.is_prior_years).lower(),
            "calendar_year": str(year),
            "opening_amount": opening.cell if opening else "",
            "closing_amount": amount.cell,
        }
        raw.rows.append((amount.row, row))
