"""Finds a table in a grid: its header, its rows and the words around them."""

import math
from collections.abc import Sequence
from contextlib import suppress

from ratefiling.files.reading.cells import Convention, Reported, read_cell
from ratefiling.files.reading.grid import GridCell, Line, Unreadable, cell_at
from ratefiling.files.reading.headers import (
    column_named,
    column_remarks,
    is_figure,
    is_filled,
    near_miss,
    with_units_beneath,
    without_rate_basis,
)
from ratefiling.files.reading.increments import increments_in
from ratefiling.files.reading.pivots import unpivoted
from ratefiling.files.reading.raw_table import RawTable
from ratefiling.files.reading.remarks import NOTE_WORDS, Caption, is_index, is_note, is_total, remark_of, words_in
from ratefiling.files.reading.units import REMEDY, UNIT_WORDS, is_meant_for, scale_of, speaks_of_units
from ratefiling.files.reading.valuations import speaks_of_valuation
from ratefiling.filings.declarations import is_in_dollars
from ratefiling.filings.schema import InputColumn, InputTable
from ratefiling.text.spelling import folded, squashed, suggestion

TITLE_ROWS = 50  # The header is looked for this far down.
SUBJECTS = {
    "class_exposure": "payroll",
    "class_losses": "losses",
    "collectible_premium": "premium",
    "selections": "losses",
}


def find_header(table: InputTable, lines: Sequence[Line]) -> tuple[int, int]:
    """The position of the line that names the most columns, and how many it names."""
    best = (0, 0)
    for position, (_, cells) in enumerate(lines[:TITLE_ROWS]):
        texts = (str(cell) for cell in cells if cell and not is_figure(cell))
        count = len({column_named(text, table.columns) for text in texts} - {None})
        if count > best[1]:
            best = (position, count)
        if count >= max(2, sum(column.required for column in table.columns.values())) and count == len(cells):
            break
    return best


def find_table(raw: RawTable, known: dict[str, int] | None = None) -> None:
    """Fills raw.rows from the rows below the header. With the positions `known`, no other column is a fault."""
    table = raw.table
    if not (lines := unpivoted(raw)):
        return
    start, count = find_header(table, lines)
    if not count:
        raw.report("There is no header row.", f"Add a row that names the columns: {', '.join(table.columns)}.", None)
        return
    (header_number, header), body = lines[start], lines[start + 1 :]
    if body and (joined := with_units_beneath(header, body[0][1])):
        header, body = joined, body[1:]
    if body and len(body[0][1]) > 1 and [*map(str, body[0][1])] == [f"({at + 1})" for at in range(len(body[0][1]))]:
        body = body[1:]  # An exhibit numbers its columns.
    raw.remarks += [remark_of(*line) for line in lines[:start]]
    body = _rows_of_data(raw, [line for line in body if line[1] != lines[start][1]], header)
    if known:
        positions, unread = dict(known), set(range(len(header)))
        for at in (at for at, cell in enumerate(header) if squashed(str(cell)) in UNIT_WORDS):
            raw.remarks += remarks_in_column(raw, body, at, str(header[at]))
    else:
        positions, unread = _positions(raw, header_number, header, body)
    missing = [name for name, column in table.columns.items() if column.required and name not in positions]
    for name in missing if body else []:
        raw.report(f"The column {name} is missing.", "Add it.", header_number, rule="missing_column")
    for number, cells in lines[:start]:
        if _is_data(table, {name: cell_at(cells, at) for name, at in positions.items()}):
            raw.report("This row of data stands above the header.", "Move it below the header.", number)
    own_id = positions.pop("filing_id", None)
    headers = {name: Caption(header_number, without_rate_basis(str(header[at]))) for name, at in positions.items()}
    _find_scales(raw, headers, _amount_columns(table, positions, body))

    unheaded = [at for at, cell in enumerate(header) if not cell and at not in unread]
    width, padding, absent = len(header), [""] * len(header), dict.fromkeys(missing, Reported())
    for number, cells in body:
        if (unheaded or len(cells) > width) and (
            strays := [cell for cell in (*(cell_at(cells, at) for at in unheaded), *cells[width:]) if cell]
        ):
            remedy = "Name its column. In a CSV file, put quotes around a cell with a comma."
            raw.report("The cell has no header above it.", remedy, number, value=strays[0])
        if own_id is not None and str(cell_at(cells, own_id)) not in ("", raw.filing_id):
            remedy = "Move the row to that filing, or correct its filing_id. A folder or workbook names its filing."
            raw.report("The row belongs to another filing.", remedy, number, "filing_id", cells[own_id])
        padded = cells if len(cells) >= width else [*cells, *padding]
        row = {name: padded[position] for name, position in positions.items()}
        if any(row.values()):
            raw.rows.append((number, row | absent if absent else row))


def _rows_of_data(raw: RawTable, body: list[Line], header: list[GridCell]) -> list[Line]:
    """Without the footers, and without the totals of years or classes."""
    table = raw.table
    names = [column_named(str(cell), table.columns) if cell else None for cell in header]
    while body and _is_footer(table, names, remark := remark_of(*body[-1]), body[-1][1]):
        raw.remarks.append(remark)
        raw.tell("passed_over", f"The footer {remark} is no row of the table.", body.pop()[0])
    keys = [
        (at, name == "class_code")
        for at, name in enumerate(names)
        if name in table.key and table.columns[name].required and name.endswith(("_year", "class_code"))
    ]
    totals = set()
    for at, is_class in keys:
        for number, cells in body:
            text = str(cells[at]) if at < len(cells) else ""
            if not text.isdigit() and (
                (is_total(text) or text.lower() in (["all classes"] if is_class else ["all", "sum", "all years"]))
                if text
                else any(is_total(str(cell)) for cell in cells[: at + 1])
            ):
                totals.add(number)
    # A total among named rows is data only if it is as complete as they are.
    needed = [at for at, name in enumerate(names) if name in table.key and table.columns[name].required]
    for number, cells in body if len(needed) > 1 else []:
        if not all(labels := [str(cell_at(cells, at)) for at in needed]) and any(map(is_total, labels)):
            totals.add(number)
    if totals:
        raw.tell("passed_over", "The row is a total, and was passed over, as was any like it.", min(totals))
    return [line for line in body if line[0] not in totals] if totals else body


def _is_footer(table: InputTable, names: list[str | None], remark: Caption, cells: list[GridCell]) -> bool:
    """A line of words that couldn't be a row."""
    required = {name for name, column in table.columns.items() if column.required}
    row = {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}
    says_something = is_note(remark.text) or speaks_of_units(remark.text) or speaks_of_valuation(remark)
    if required <= row.keys() and all(_suits(cell, table.columns[name]) for name, cell in row.items()):
        return len(cells) == 1 and " " in remark.text and says_something and names[0] in table.key
    if sum(map(bool, cells)) == 1:
        return says_something or len(remark.text.split()) > 3 or remark.text.startswith(("(", "```"))
    first = str(next(filter(None, cells)))
    is_label = is_note(first) or speaks_of_units(first) or squashed(first) in UNIT_WORDS
    return says_something and sum(map(is_figure, cells)) <= 1 and (is_label or (len(cells) < 4 and " " in first))


def _positions(raw: RawTable, number: int, header: list[GridCell], body: list[Line]) -> tuple[dict[str, int], set[int]]:
    """Of each column that the header names, and of the index if there is one."""
    columns = raw.table.columns
    positions: dict[str, int] = {}
    unknown, index = [], set()
    texts = list(map(str, header))
    exact = {squashed(text) for text in texts}
    for position, text in enumerate(texts):
        name = column_named(text, ["filing_id", *columns]) if text else None
        if position == 0 and not name and is_index(text, (cells[0] for _, cells in body)):
            raw.tell("passed_over", "The first column only numbers the rows, and was passed over.", number)
            index.add(position)
        elif not text or text.startswith("_"):
            continue
        elif name in positions or (name and squashed(name) in exact and squashed(name) != squashed(text)):
            raw.report("Two columns have this name.", "Start the name of the one not to read with _.", number, text)
        elif name:
            positions[name] = position
        else:
            unknown.append(position)
    absent = [name for name in columns if name not in positions]
    for position in unknown:
        text = texts[position]
        # Figures under an unknown name may be those of a column that would otherwise take its default.
        may_be_data = (
            any(columns[name].is_number or columns[name].required for name in absent)
            and not NOTE_WORDS & set(words_in(text))
            and bool(cells := [cell for _, line in body if is_filled(cell := cell_at(line, position))])
            and all(map(is_figure, cells))
        )
        if is_total(text):
            raw.tell("passed_over", "The column is a total, and was passed over.", number, text)
        elif (meant := near_miss(text, absent, positions)) or may_be_data:
            advice = f"Did you mean {meant}?" if meant else suggestion(text, absent)
            remedy = f"{advice} Start the name of a column of your own with _."
            raw.report("The table has no such column.", remedy, number, text, rule="unknown_name")
        else:
            raw.pass_over_column(text, number)
            if has_amounts(raw.table):
                raw.remarks += remarks_in_column(raw, body, position, text)
    return positions, index


def remarks_in_column(raw: RawTable, body: Sequence[Line], position: int, header: str) -> list[Caption]:
    """What a column of notes says of all the rows. It may not give one row units of its own."""
    remarks, is_uniform = column_remarks(body, position, header)
    for remark in [] if is_uniform else remarks:
        try:
            scale, increments = scale_of([remark]), increments_in([remark])
            if (scale and scale.size > 1) or (increments and increments[0]):
                cause = f"{remark} would set this row's amounts apart from the others."
                raise Unreadable(cause, "Give all the rows alike, and say how above the table.", rule="units")
        except Unreadable as error:
            raw.refuse(error, remark.row)
            return []
    return remarks if is_uniform else list(filter(speaks_of_valuation, remarks))


def has_amounts(table: InputTable) -> bool:
    return any(column.unit == "amount" for column in table.columns.values())


def _amount_columns(table: InputTable, positions: dict[str, int], body: list[Line]) -> list[str]:
    if table.name == "selections" and (at := positions.get("quantity")) is not None:
        return ["value"] * any(is_in_dollars(folded(str(cell_at(cells, at)))) for _, cells in body)
    return [name for name in positions if table.columns[name].unit == "amount"]


def _find_scales(raw: RawTable, headers: dict[str, Caption], amounts: list[str]) -> None:
    subjects = {SUBJECTS.get(raw.table.name, "")}
    if raw.table.name == "call_data":
        subjects = {"premium", "losses"}
    with suppress(Unreadable):  # Rates are per $100.
        if not (amounts or has_amounts(raw.table)) and (stated := scale_of(raw.remarks)) and stated.size > 1:
            cause = f"{stated.remark} gives units, but the table has no amounts of dollars, so nothing was scaled."
            raw.report(cause, "Give its figures in full.", stated.remark.row, rule="passed_over", severity="warning")
    try:
        for name, header in headers.items():
            own = scale_of([header]) if speaks_of_units(header.text) else None
            if name not in amounts:
                if own and own.size > 1:
                    raise Unreadable(f"{header} has units, but the column is no amount.", REMEDY, header.row, "units")
                continue
            found = [own or scale_of([*raw.remarks, header], subject) for subject in subjects]
            if not (scale := next((each for each in found if each and each.size > 1), None)):
                continue
            # Settings stand side by side in one row, and a title can't be meant for them all.
            is_meant = own or (raw.table.key and is_meant_for(scale, name, amounts))
            if any(not each or each.size != scale.size for each in found) or not is_meant:
                cause = f"{scale.remark} doesn't show which of the table's amounts are scaled."
                raise Unreadable(cause, "Give the amounts in dollars.", scale.remark.row, "units")
            raw.scales[name] = scale
    except Unreadable as error:
        raw.refuse(error)


def _is_data(table: InputTable, row: dict[str, GridCell]) -> bool:
    """Tells a row that was sorted above its header from a title."""
    filled = [cell for cell in row.values() if cell]
    if not table.key or len(filled) < 2 or len(filled) <= len(row) / 2:
        return False
    return all(_suits(row.get(name, ""), column) for name, column in table.columns.items())


def _suits(cell: GridCell, column: InputColumn) -> bool:
    try:
        text = read_cell(cell if column.required or is_filled(cell) else "", column, Convention(None))
    except Unreadable:
        return column.is_number and is_figure(cell) and "%" not in str(cell) and not column.is_whole
    if not text:
        return not column.required
    if column.is_number:
        return float(text) <= (column.max or column.below or math.inf)
    return text in column.keywords or not column.keywords
