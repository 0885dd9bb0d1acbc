"""Reads records by the rules of any table, some at a time, and writes them out tidily for SQL."""

import atexit
import csv
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice, product
from pathlib import Path
from tempfile import TemporaryDirectory

from ratefiling.files.reading.conventions import conventions
from ratefiling.files.reading.grid import Line, Unreadable, add_line
from ratefiling.files.reading.headers import column_named
from ratefiling.files.reading.raw_table import RawTable, read_rows
from ratefiling.files.reading.remarks import words_in
from ratefiling.files.reading.tables import TITLE_ROWS, find_header, find_table
from ratefiling.filings.problems import Problem
from ratefiling.filings.schema import InputColumn, InputTable
from ratefiling.text.spelling import nearest, squashed
from ratefiling.text.words import listed

ROWS_AT_ONCE = 20_000
EXAMPLES = 3
# Words in a header that point to an optional column.
SIGNS = {
    "accident_id": "^acc",
    "experience_mod": r"\b(em[rf]|erm|[ex]?mods?|exp ?mod|modifi(er|cation)|exp(erience)? (rating|factor))\b",
    "schedule_factor": r"\b(sched|schd?\b|irpm)",
    "book_segment": r"\bsegment",
}


@cache
def own_folder() -> Path:
    """For copies that no database's temporary files can hold. It is removed as the program ends."""
    folder = TemporaryDirectory(prefix="ratefiling-records-", ignore_cleanup_errors=True)
    atexit.register(folder.cleanup)
    return Path(folder.name)


def positions_in(header: Sequence[str], table: InputTable) -> dict[str, int]:
    """A file of records comes from a system with many other columns, so a column's own name outranks a like one.

    Not so an exposure, which beside a payroll is often that payroll in hundreds.
    """
    positions = {}
    named = [None if text.startswith("_") else column_named(text, table.columns) for text in header]
    for name in table.columns:
        alike = [at for at, each in enumerate(named) if each == name]
        found = [at for at in alike if squashed(header[at]) == squashed(name) != "exposure"] or alike
        if len(found) > 1:
            cause = f"Both {header[found[0]]} and {header[found[1]]} could be {name}."
            raise Unreadable(cause, "Start the name of the one that isn't with _.")
        if found:
            positions[name] = found[0]
    if missing := [name for name, column in table.columns.items() if column.required and name not in positions]:
        cause = f"The file has no column {', '.join(missing)}. Its columns are: {', '.join(header)[:200]}."
        raise Unreadable(cause, "Name the columns above the first record.")
    return positions


def likely_slip(unused: Sequence[str], absent: Sequence[str]) -> tuple[str, str] | tuple[None, None]:
    """A header that was not read, and the optional column that it looks like."""
    for column, header in product(absent, unused):
        words = " ".join(words_in(header))
        is_alike = re.search(SIGNS[column], words) or nearest(header, [column], 0.8)
        if is_alike and "date" not in words and not header.startswith("_"):
            return header[:100], column
    return None, None


def defaults_taken(unused: Sequence[str], absent: Sequence[InputColumn]) -> str:
    """No list of likely headers is whole, so the user is shown those that were not read."""
    factors = " or ".join(column.name for column in absent if column.default == 1)
    unread = ", ".join(header for header in unused if header and not header.startswith("_"))[:300]
    return factors and unread and f"There is no column {factors}, so it is 1 throughout. Not read: {unread}."


def write_copy(raw: RawTable, lines: Callable[[], Iterator[Line]], copy: Path) -> list[str]:
    """Returns the header. `raw` has no lines of its own, and gains the notes and warnings."""
    # Each part is read between the file's first and last lines, as its titles and footers hold for all.
    head = list(islice(_filled(lines()), TITLE_ROWS))
    head = head[: find_header(raw.table, head)[0] + 1]
    header = [str(cell) for cell in head[-1][1]] if head else []
    positions = positions_in(header, raw.table)
    body = islice(_filled(lines()), len(head), None)
    foot = list(deque(islice(_filled(lines()), len(head), None), TITLE_ROWS))
    told = {(each.rule, each.column): each for each in raw.problems}
    mark = None
    errors: list[Problem] = []  # The first few that are like the first.
    count = 0
    copy.parent.mkdir(parents=True, exist_ok=True)
    with copy.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["record_row", *raw.table.columns])
        is_last = False
        while not is_last:
            taken = [line for line in islice(body, ROWS_AT_ONCE) if line[0] < foot[0][0]]
            is_last = len(taken) < ROWS_AT_ONCE
            part = replace(raw, grid=replace(raw.grid, lines=head + taken + foot), problems=[])
            part.rows, part.remarks, part.scales = [], [], {}
            find_table(part, positions)
            (convention,) = conventions([part])
            mark = mark or convention.decimal_mark
            data = read_rows(part, replace(convention, decimal_mark=mark))
            for problem in part.problems:
                first = errors[0] if errors else problem
                if problem.severity != "error":
                    told.setdefault((problem.rule, problem.column), replace(problem, value=""))
                elif not errors and problem.rule != "unreadable_cell":
                    raise _refusal([problem], 1, raw.table)
                elif (problem.column, problem.remedy) == (first.column, first.remedy) and (
                    is_last or (problem.row or 0) < foot[0][0]
                ):
                    errors, count = [*errors, problem][:EXAMPLES], count + 1
            for number, row in zip(data.row_numbers, data.rows, strict=True):
                if is_last or number < foot[0][0]:
                    writer.writerow([number, *row.values()])
    if errors:
        raise _refusal(errors, count, raw.table)
    raw.problems[:] = told.values()
    return header


def _refusal(errors: list[Problem], count: int, table: InputTable) -> Unreadable:
    """With no record's id or amount, since problems are published."""
    first = errors[0]
    cause = re.sub(r"could be [-0-9. or]+:", "could be read two ways:", first.cause)
    place = ", ".join(filter(None, [f"row {first.row}" if first.row else "", first.column]))
    is_factor = first.column in table.columns and table.columns[first.column].unit == "factor"
    examples = listed([f"{each.value} in " * is_factor + f"row {each.row}" for each in errors])
    more = f" {count:,} row(s) have this fault, such as {examples}." * (count > 1 or is_factor)
    return Unreadable((f"In {place}: {cause}" if place else cause) + more, first.remedy)


def _filled(lines: Iterator[Line]) -> Iterator[Line]:
    for number, cells in lines:
        found: list[Line] = []
        add_line(found, number, cells)
        yield from found
