"""Reads folders and workbooks into filings, and lists what can't be read."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ratefiling.files.reading.call_layouts import find_call_data
from ratefiling.files.reading.cells import Convention
from ratefiling.files.reading.codes import class_code_problems, respell_words
from ratefiling.files.reading.conventions import conventions
from ratefiling.files.reading.sources import open_source
from ratefiling.files.reading.tables import RawTable, find_table, read_rows
from ratefiling.filings import schema
from ratefiling.filings.filing import Filing, TableData
from ratefiling.filings.inheritance import flattened
from ratefiling.filings.problems import Problem
from ratefiling.filings.project import Project

READ_FIRST = {"filing": ("based_on", "without"), "indication": ("origin_basis",), "tails": ("triangle",)}


def read_filings(paths: Sequence[Path], project: Project) -> tuple[list[Filing], list[Problem]]:
    problems: list[Problem] = []
    drafts = [_draft(path, problems) for path in paths]
    given = {filing.filing_id: filing for filing, _ in drafts}
    filings = []
    while drafts:
        draft, raw_tables = drafts.pop()  # Frees each filing's raw cells in turn.
        filing = _finished(draft, raw_tables, given, project)
        given[filing.filing_id] = filing
        filings.append(filing)
    for filing in filings:
        whole = partial(flattened, filing, given, project)
        respell_words(filing, whole)
        problems.extend(class_code_problems(filing, whole))
    # An amount of a triangle is both a closing and an opening, but is reported once.
    return filings[::-1], list(dict.fromkeys(problems))


def _draft(path: Path, problems: list[Problem]) -> tuple[Filing, list[RawTable]]:
    """A filing with only the tables that the layouts of call data depend on, in this filing or one based on it."""
    source = open_source(path, problems)
    raw_tables = []
    first = {}
    for name, table in schema.tables().items():
        for grid in source.grids.get(name, []):
            raw_tables.append(raw := RawTable(source.filing_id, table, grid, problems))
            before = len(problems)
            if name != "call_data":
                find_table(raw)
            if name == "filing" and not raw.rows and len(problems) == before:
                raw.report("The table has no row.", "Add the filing's state, bureau, title and effective date.", None)
            if name in READ_FIRST:
                rows = [(number, {key: row.get(key, "") for key in READ_FIRST[name]}) for number, row in raw.rows]
                first[name] = read_rows(replace(raw, rows=rows, problems=[]), Convention())
    return Filing(source.filing_id, first, source.claims), raw_tables


def _finished(draft: Filing, raw_tables: list[RawTable], given: dict[str, Filing], project: Project) -> Filing:
    for raw in raw_tables:
        if raw.table.name == "call_data":
            whole = flattened(draft, given, project)
            basis = next((row.get("origin_basis", "") for row in whole.rows("indication")), "")
            triangles = {row.get("triangle", "") for row in whole.rows("tails")} - {"premium", ""}
            segments = {re.sub("_(paid|incurred)$", "", triangle) for triangle in triangles}
            find_call_data(raw, basis if basis in ("policy_year", "accident_year") else "", segments)
    tables: dict[str, TableData] = {}
    for raw, convention in zip(raw_tables, conventions(raw_tables), strict=True):
        if raw.rows:
            data, name = read_rows(raw, convention), raw.table.name
            tables[name] = _joined(tables[name], data) if name in tables else data
    return Filing(draft.filing_id, tables, draft.claims)


def _joined(first: TableData, second: TableData) -> TableData:
    locations = [data.place(index)[0] for data in (first, second) for index in range(len(data.rows))]
    return TableData(first.rows + second.rows, "", first.row_numbers + second.row_numbers, locations)
