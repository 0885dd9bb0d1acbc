"""Finds the tables in a filing's folder or workbook."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import product
from pathlib import Path

from ratefiling.files.reading.call_headers import read_origin, role_of, time_in
from ratefiling.files.reading.call_layouts import looks_like_call_data
from ratefiling.files.reading.call_titles import NAME_THE_TRIANGLE, labels_in_name
from ratefiling.files.reading.csv_reading import read_csv
from ratefiling.files.reading.grid import Grid, Line, Unreadable
from ratefiling.files.reading.headers import is_figure
from ratefiling.files.reading.namesakes import FIRST_TABLES, NAMESAKE, is_namesake
from ratefiling.files.reading.tables import TITLE_ROWS
from ratefiling.filings import schema
from ratefiling.filings.problems import Problem
from ratefiling.filings.records import POLICIES, RECORD_SUFFIXES, RECORD_TABLES
from ratefiling.text.spelling import folded, match, nearest, squashed, suggestion

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
DOCUMENT_SUFFIXES = (".pdf", ".doc", ".docx", ".md", ".html", ".py", ".r", ".sql")  # Never meant as a table.
CONTENTS, REVIEW = "contents", "to_review"
UNRELATED = re.compile(rf"[._]|~\$|({CONTENTS}|notes?|read_?me)(?![a-z])")
KEEP_APART = "To keep it beside the tables, start its name with _."


@dataclass
class Source:
    """A folder or workbook, and the grids of each table in it."""

    path: Path
    filing_id: str
    problems: list[Problem]
    grids: dict[str, list[Grid]] = field(default_factory=dict)
    records: dict[str, Path] = field(default_factory=dict)

    def report(
        self, location: str | Path, cause: str, remedy: str, rule: str = "unknown_name", severity: str = "error"
    ) -> None:
        self.problems.append(Problem(self.filing_id, "", cause, remedy, severity, str(location), rule=rule))

    def report_unreadable(self, path: Path, error: Unreadable | OSError, severity: str = "error") -> None:
        if isinstance(error, OSError):
            error = Unreadable(f"It can't be read: {error.strerror}.", "Check that it is there and open to you.")
        table = _table_named(path.stem) or "" if path != self.path else ""
        rule = "unreadable_file" if severity == "error" else "passed_over"
        self.problems.append(
            Problem(self.filing_id, table, error.cause, error.remedy, severity, str(path), error.row, rule=rule)
        )


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in WORKBOOK_SUFFIXES


def filing_id_of(path: Path) -> str:
    # Not resolve(): a link's own name is the one that the user sees.
    if path.name in ("", ".."):
        return Path(os.path.normpath(path.absolute())).name
    return path.stem if is_workbook(path) and not path.is_dir() else path.name


def name_problem(path: Path) -> Problem | None:
    rule, name = schema.tables()["filing"].filing_id, filing_id_of(path)
    if re.fullmatch(rule.pattern, name):
        return None
    better = re.sub("[^a-z0-9]+", "_", name.lower()).strip("_")[:100] or "my_filing"
    cause = f"The name {name!r} is the filing_id, which takes {rule.expects}."
    return Problem("", "", cause, f"Name it {better}, for example.", location=str(path), rule="unknown_name")


def records_beside(workbook: Path, table: str, suffix: str) -> Path:
    return workbook.with_name(f"{workbook.stem}.{table}{suffix}")


def open_source(path: Path, problems: list[Problem]) -> Source:
    source = Source(path, filing_id_of(path), problems)
    before = len(problems)
    try:
        for table, grid in _folder_grids(source) if path.is_dir() else _workbook_grids(source):
            source.grids.setdefault(table, []).append(grid)
    except (Unreadable, OSError) as error:
        source.report_unreadable(path, error)
    if "filing" not in source.grids and not any(problem.severity == "error" for problem in problems[before:]):
        remedy = "Name a filing's own folder or workbook. `ratefiling new` writes one to start from."
        source.report(
            path, f"There is no {'filing.csv' if path.is_dir() else 'sheet named filing'}.", remedy, "missing_table"
        )
    if REVIEW in source.grids:
        source.grids[REVIEW] = [_as_tasks(source.grids[REVIEW])]
    for table, grids in source.grids.items():
        if len(grids) > 1 and table != "call_data":
            source.report(
                grids[1].location,
                f"{grids[0].location} gives the table {table} too.",
                "Put all the rows in one of them.",
                "repeated_key",
            )
            del grids[1:]
    if source.grids and (problem := name_problem(path)):
        problems.append(problem)
    return source


def _as_tasks(grids: list[Grid]) -> Grid:
    """A list of things to do is its user's to scribble on, so no form of it is an error."""
    tasks: dict[tuple[str, ...], int] = {}
    for number, cells in (line for grid in grids for line in grid.lines[1:]):
        action, table, *rest = [*(" ".join(str(cell).split()) for cell in cells), ""]
        tasks.setdefault((action, table, " ".join(filter(None, rest))), number)
    lines: list[Line] = [(number, [*task]) for task, number in tasks.items()]
    return replace(grids[0], lines=[(0, [*schema.tables()[REVIEW].columns]), *lines])


def _folder_grids(source: Source) -> Iterator[tuple[str, Grid]]:
    paths = [path for path in sorted(source.path.iterdir()) if not UNRELATED.match(folded(path.name))]
    stems = {path.stem for path in paths if path.suffix.lower() in TEXT_SUFFIXES}
    readable = set(map(_table_named, stems))
    for path in paths:
        table, suffix = _table_named(path.stem), path.suffix.lower()
        if squashed(path.stem) in RECORD_TABLES and suffix in RECORD_SUFFIXES:
            _take_records(source, squashed(path.stem), path)
        elif table and suffix in TEXT_SUFFIXES:
            try:
                if not path.is_file():  # Reading a pipe or a device might never end.
                    raise Unreadable("It is not a file.", "Put the table's file in its place.")
                if not (grid := read_csv(path, _is_header)).lines and table != REVIEW:
                    cause = "The file is empty, so the table counts as absent."
                    source.report(path, cause, "Save it again, or delete it.", "passed_over", "warning")
                if not _is_passed_as_namesake(source, schema.tables()[table], grid):
                    yield table, grid
            except (Unreadable, OSError) as error:
                source.report_unreadable(path, error, "error" if suffix == ".csv" else _severity(table))
        elif suffix in TEXT_SUFFIXES and (triangle := _triangle_in(path)):
            yield "call_data", replace(triangle, may_be_workings=suffix != ".csv")
        elif suffix == ".csv":
            source.report(path, "No table has this name.", f"{suggestion(path.stem, _names())} {KEEP_APART}")
        elif suffix in DOCUMENT_SUFFIXES or path.is_dir():
            continue
        elif table == "call_data" and path.stem not in stems:  # Another file of call data doesn't stand in for it.
            source.report(path, "It looks like call data.", f"Save it as {path.stem}.csv.")
        elif (meant := nearest(path.name.partition(".")[0], _names(), 0.8)) and meant not in readable:
            remedy = f"Save it as {meant}.csv. {KEEP_APART}"
            source.report(path, f"It looks like the table {meant}.", remedy, severity=_severity(meant))


def _triangle_in(path: Path) -> Grid | None:
    with suppress(Unreadable, OSError):
        if path.is_file() and not _table_like(grid := read_csv(path, _is_header)) and looks_like_call_data(grid):
            return grid
    return None


def _workbook_grids(source: Source) -> Iterator[tuple[str, Grid]]:
    if not is_workbook(source.path) or not source.path.is_file():
        raise Unreadable("It is neither a folder nor an .xlsx workbook.", "Name its folder, or save it as .xlsx.")
    from ratefiling.files.reading.workbook_reading import read_workbook

    for name, suffix in product(RECORD_TABLES, RECORD_SUFFIXES):
        if os.path.lexists(path := records_beside(source.path, name, suffix)):
            _take_records(source, name, path)
    for grid in read_workbook(source.path):
        if grid.typed_over:
            source.report(grid.location, *grid.typed_over, "typed_over_formula", "warning")
        elif UNRELATED.match(folded(grid.name)):
            continue
        elif table := _table_named(grid.name):
            if not _is_passed_as_namesake(source, schema.tables()[table], grid):
                yield table, grid
        elif squashed(grid.name) == POLICIES.name:
            if POLICIES.name in source.records:
                _report_twice(source, POLICIES.name, grid.location)
            elif grid.lines and not _is_passed_as_namesake(source, POLICIES, grid):
                yield POLICIES.name, grid
        elif squashed(grid.name) == "claims":
            remedy = f"Save them beside it as {records_beside(source.path, 'claims', '.csv').name}."
            source.report(grid.location, "Claim records can't be read from a workbook.", remedy)
        elif not (like := _table_like(grid)) and looks_like_call_data(grid):
            yield "call_data", replace(grid, may_be_workings=True)
        elif grid.lines and (meant := nearest(grid.name, _names(), 0.7) or like):
            remedy = f"Did you mean {meant}? {_keep_apart(grid)}"
            source.report(
                grid.location, "No table has this name, so it was not read.", remedy, severity=_severity(meant)
            )
        elif grid.lines:
            cause = "The sheet is not a table, so it was not read."
            source.report(grid.location, cause, _keep_apart(grid), "passed_over", "warning")


def _severity(meant: str) -> str:
    return "error" if meant in FIRST_TABLES else "warning"


def _is_passed_as_namesake(source: Source, table: schema.InputTable, grid: Grid) -> bool:
    if table.name == REVIEW or not is_namesake(table, grid):
        return False
    cause = NAMESAKE.format(table.name)
    remedy = f"The table's columns are {', '.join(table.columns)}. {_keep_apart(grid)}"
    source.report(grid.location, cause, remedy, "passed_over", "warning")
    return True


def _keep_apart(grid: Grid) -> str:
    """Rows of figures by year that grow shorter may be a triangle, which must not be hidden."""
    by_year = ([*filter(is_figure, cells)] for _, cells in grid.lines[:200])
    lengths = [len(cells) for cells in by_year if len(cells) > 1 and read_origin(cells[0])]
    return NAME_THE_TRIANGLE if len(set(lengths)) > 2 else KEEP_APART


def _take_records(source: Source, table: str, path: Path) -> None:
    if not path.is_file():
        remedy = f"Put the {RECORD_TABLES[table].description} in its place."
        source.report(path, "It is not a file.", remedy, "unreadable_file")
    elif table in source.records:
        _report_twice(source, table, path)
    else:
        source.records[table] = path


def _report_twice(source: Source, table: str, location: str | Path) -> None:
    cause = f"{source.records[table].name} gives the {table} too."
    source.report(location, cause, "Put all the rows in one of them.", "repeated_key")


@cache
def _table_named(name: str) -> str | None:
    return match(name, schema.tables()) or ("call_data" if labels_in_name(name) else None)


def _table_like(grid: Grid) -> str | None:
    for _, cells in grid.lines[:TITLE_ROWS]:
        words = {squashed(str(cell)) for cell in cells}
        for table in schema.tables().values():
            required = {squashed(name) for name, column in table.columns.items() if column.required}
            if required <= words and len(words & set(map(squashed, table.columns))) > 1:
                return table.name
    return None


def _names() -> list[str]:
    return [*schema.tables(), *RECORD_TABLES]


def _is_header(text: str) -> bool:
    return squashed(text) in _column_names() or bool(role_of(text.strip()) or time_in(text.strip()))


@cache
def _column_names() -> frozenset[str]:
    return frozenset(squashed(name) for table in schema.tables().values() for name in table.columns)
