"""Parts a grid of call data into its tables, each with its header and the words around it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from ratefiling.files.reading.call_headers import (
    ORIGINS,
    SPAN,
    TIME_ROLES,
    Block,
    blocks_in,
    read_origin,
    role_of,
    time_in,
)
from ratefiling.files.reading.grid import Cell, Line, cell_at
from ratefiling.files.reading.headers import is_figure, is_filled, with_units_beneath
from ratefiling.files.reading.remarks import Remark, is_note, remark_of
from ratefiling.files.reading.units import speaks_of_units
from ratefiling.files.reading.valuations import speaks_of_valuation
from ratefiling.text.spelling import squashed

FACTORS = re.compile(r"(?i)\b(factors?|ratios?|links?|[lc]dfs?|ata|age.to.age|report.to.report|averages?)\b")


@dataclass
class Section:
    """A header and the rows down to the next."""

    number: int
    header: list[Cell]
    blocks: list[Block]
    titles: list[str]  # Those that may name its triangle.
    remarks: list[Remark]  # All the words above, among and below its rows.
    lines: list[Line] = field(default_factory=list)
    breaks: list[Remark] = field(default_factory=list)  # The remarks that stand between two of its rows.
    is_factors: bool = False


def sections_in(lines: list[Line]) -> list[Section]:
    sections: list[Section] = []
    waiting: list[Remark] = []  # Until it shows whether they belong to the table above or to the one below.
    for number, cells in _with_whole_headers(lines):
        last = sections[-1] if sections else None
        if blocks := blocks_in(cells):
            if last and not last.lines:  # It was a title with a comma in it.
                waiting = [*sections.pop().remarks, remark_of(last.number, last.header), *waiting]
            titles = [remark.text for remark in waiting if not is_note(remark.text)]
            if sections:
                footers = _footers(waiting, sections[-1].lines[-1][0], number)
                sections[-1].remarks += waiting[:footers]
                waiting = waiting[footers:]
            sections.append(Section(number, cells, blocks, titles, waiting))
            waiting = []
        elif not last or not _is_row(last, number, cells):
            waiting.append(remark_of(number, cells))
        elif sum(map(bool, cells)) == 1:  # A page number may follow a title.
            last.lines.append((number, cells))
        elif last.lines and any(FACTORS.search(remark.text) for remark in waiting) and are_ratios(cells[1:]):
            sections.append(Section(number, last.header, last.blocks, [], waiting, [(number, cells)], is_factors=True))
            waiting = []
        else:
            (last.breaks if last.lines else last.remarks).extend(waiting)
            last.lines.append((number, cells))
            waiting = []
    if sections:
        sections[-1].remarks += waiting
    for section in sections:
        is_titled = section is not sections[0] and any(FACTORS.search(title) for title in section.titles)
        is_titled = is_titled and not any(map(speaks_of_units, section.titles))
        if is_titled or all(block.spans and not block.times for block in section.blocks):
            origins = {block.roles["origin"] for block in section.blocks}
            section.is_factors = are_ratios(
                [cell for _, cells in section.lines for at, cell in enumerate(cells) if at not in origins]
            )
    return sections


def are_ratios(cells: list[Cell]) -> bool:
    figures = [str(cell) for cell in cells if is_figure(cell)]
    is_small = all(re.fullmatch(r"-?[0-9]{0,2}([.,][0-9]+)?|.*%", figure) for figure in figures)
    return is_small and any(not figure.isdecimal() for figure in figures)


def _footers(between: list[Remark], last_row: int, header_row: int) -> int:
    """How many of the lines between two tables belong to the upper."""
    has_gap = header_row - last_row - 1 > len(between)
    for count, remark in enumerate(between):
        row = remark.row or 0
        touches_upper, touches_lower = row - last_row == count + 1, header_row - row == len(between) - count
        is_aside = remark.text.startswith("(") and count + 1 < len(between)
        if has_gap and touches_lower and not touches_upper and count + 1 == len(between):
            return count
        is_heading = re.search("paid|incurred|premium", remark.text.lower())
        if not (is_note(remark.text) or is_aside or (has_gap and touches_upper and not is_heading)):
            return count
    return len(between)


def _is_row(section: Section, number: int, cells: list[Cell]) -> bool:
    if any(read_origin(cell_at(cells, block.roles["origin"])) for block in section.blocks):
        return True
    figures = sum(is_figure(cell) and bool(str(cell).strip("$(0,')")) for cell in cells)
    remark = remark_of(number, cells)
    if figures <= 1 and (is_note(remark.text) or speaks_of_units(remark.text) or speaks_of_valuation(remark)):
        return False
    return not all(map(_is_words, cells))


def _is_words(cell: Cell) -> bool:
    return isinstance(cell, str) and (not cell or not any(map(str.isdigit, cell)) or any(map(str.isalpha, cell)))


def _with_whole_headers(lines: list[Line]) -> Iterator[Line]:
    """A header of two rows becomes one, and a header with no word for the origin year gets one."""
    at, is_first = 0, True
    while at < len(lines):
        number, cells = lines[at]
        below = [line for _, line in lines[at + 1 : at + 3]]
        at += 1
        if not below or (read_origin(cells[0]) and not is_first):
            yield number, cells
            continue
        if joined := _joined(cells, below[0]):
            if band := [cell for cell in cells if cell and cell not in joined and squashed(str(cell)) != "asof"]:
                yield number, [remark_of(number, band).text]
            number, cells, at = lines[at][0], joined, at + 1
        elif not blocks_in(cells) and (cornered := _with_corner(cells, below, is_first)):
            if len(cornered) == len(cells) and cells[0]:
                yield number, [cells[0]]
            cells = cornered
        elif at > 1 and blocks_in(cells) and len(band := list(filter(None, lines[at - 2][1]))) == 1:
            cells = _in_unit(cells, str(band[0]))
        if blocks_in(cells):
            is_first = False
            if at < len(lines) and (with_units := with_units_beneath(cells, lines[at][1])):
                cells, at = with_units, at + 1
        yield number, cells


def _joined(upper: list[Cell], lower: list[Cell]) -> list[Cell] | None:
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    origin, below_origin = next(pair for pair in pairs if pair[0])
    if role_of(f"{origin} {below_origin}") in ORIGINS and below_origin not in ("", origin):  # "Accident" above "Year".
        origin = below_origin = f"{origin} {below_origin}"
        pairs = [(origin, origin), *pairs[1:]] if upper[0] else pairs
    if role_of(str(origin)) not in ORIGINS:
        return None
    if sum(squashed(str(cell)) == "asof" for cell in upper) > 1:  # As printed: "As of" above "12/31/11".
        return [above if above == below else f"{above} {below}".strip() for above, below in pairs]
    if below_origin not in ("", origin) or any(time_in(cell) for cell in upper if cell):
        return None
    if not any(time_in(below) or SPAN.fullmatch(str(below)) for _, below in pairs if below):
        return None
    band = next((str(above) for above, below in pairs if above and below and above != origin), "")
    return _in_unit([origin if above == origin else below or above for above, below in pairs], band)


def _with_corner(cells: list[Cell], below: list[list[Cell]], is_first: bool) -> list[Cell] | None:
    """A row of ages or years above rows of origin years is a header, whatever its corner holds."""
    origin: Cell = "origin"
    if len(below[0]) == 1 and role_of(str(below[0][0])) in ORIGINS:  # pandas gives the index's name a row.
        origin, below = below[0][0], below[1:]
    if not below or not read_origin(below[0][0]) or (cells[0] and not is_first and is_figure(cells[0])):
        return None
    if is_first and cells[0] and time_in(cells[0]) and len(below[0]) == len(cells) + 1:  # R leaves the corner out.
        cells = ["", *cells]
    elif is_figure(cells[0]) and not speaks_of_units(str(cells[0])):
        return None
    heads = [cell for cell in cells[1:] if is_filled(cell)]
    if heads and all(SPAN.fullmatch(str(cell)) for cell in heads):
        return [origin, *cells[1:]]
    numbers = [time.number for time in map(time_in, heads) if time]
    steps = {abs(later - earlier) for earlier, later in pairwise(numbers)}
    if len(numbers) < max(len(heads) - 2, 1 if is_first and not cells[0] else 2) or not steps <= {1, 3, 6, 12}:
        return None
    return _in_unit([origin, *cells[1:]], str(cells[0]))


def _in_unit(header: list[Cell], band: str) -> list[Cell]:
    """A band such as "Months of development" gives bare ages their unit."""
    role = role_of(band)
    if role not in TIME_ROLES or role in ("valuation", "age"):
        return header
    unit, size = ("months", 3) if role == "quarters" else (role, 1)
    return [
        f"{int(text) * size} {unit}" if (text := str(cell)).isdecimal() and len(text) < 4 else cell for cell in header
    ]
