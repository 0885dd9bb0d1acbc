"""Reads folders and workbooks into filings, and lists what can't be read."""

from calendar import month_name
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from ratefiling.files.reading.call_data import find_call_data
from ratefiling.files.reading.call_rows import call_rows
from ratefiling.files.reading.call_times import SETTING
from ratefiling.files.reading.cells import Convention
from ratefiling.files.reading.codes import class_code_problems, respell_words
from ratefiling.files.reading.conventions import conventions
from ratefiling.files.reading.namesakes import refused_if_a_carriers
from ratefiling.files.reading.raw_table import RawTable, read_rows
from ratefiling.files.reading.record_sheets import sheet_as_file
from ratefiling.files.reading.sources import open_source
from ratefiling.files.reading.tables import find_table
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.inheritance import flattened
from ratefiling.filings.problems import Problem
from ratefiling.filings.project import Project
from ratefiling.filings.records import POLICIES

READ_FIRST = {
    "filing": ("based_on", "without"),
    "indication": ("origin_basis", SETTING),
    "tails": ("triangle",),
    "classes": ("class_code", "exposure_basis"),
}


def read_filings(paths: Sequence[Path], project: Project) -> tuple[list[FilingInputs], list[Problem]]:
    problems: list[Problem] = []
    drafts = [_draft(path, problems) for path in paths]
    given = {filing.filing_id: filing for filing, _ in drafts}
    numeric_classes = {name: draft.tables.get(POLICIES.name, TableData([])) for name, draft in given.items()}
    filings = []
    while drafts:
        draft, raw_tables = drafts.pop()  # Frees each filing's raw cells in turn.
        filing = _finished(draft, raw_tables, given, project)
        given[filing.filing_id] = filing
        filings.append(filing)
    for filing in filings:
        whole = partial(flattened, filing, given, project)
        respell_words(filing, whole)
        with_policies = replace(filing, tables={**filing.tables, POLICIES.name: numeric_classes[filing.filing_id]})
        problems.extend(class_code_problems(with_policies, whole))
    problems = [refused_if_a_carriers(each, lambda name: flattened(given[name], given, project)) for each in problems]
    # An amount of a triangle is both a closing and an opening, but is reported once.
    return filings[::-1], list(dict.fromkeys(problems))


def _draft(path: Path, problems: list[Problem]) -> tuple[FilingInputs, list[RawTable]]:
    """A filing with only the tables that the reading of others depends on, in this filing or one based on it."""
    source = open_source(path, problems)
    raw_tables = []
    first = {}
    for name, table in schema.tables().items():
        for grid in source.grids.get(name, []):
            raw_tables.append(raw := RawTable(source.filing_id, table, grid, problems))
            raw.tell_encoding()
            before = len(problems)
            if name != "call_data":
                find_table(raw)
            if name == "filing" and not raw.rows and len(problems) == before:
                raw.report("The table has no row.", "Add the filing's state, bureau, title and effective date.", None)
            if name in READ_FIRST:
                rows = [(number, {key: row.get(key, "") for key in READ_FIRST[name]}) for number, row in raw.rows]
                first[name] = read_rows(replace(raw, rows=rows, problems=[]), Convention())
    for grid in source.grids.get(POLICIES.name, []):
        sheet = RawTable(source.filing_id, POLICIES, grid, [])
        source.records[POLICIES.name], first[POLICIES.name] = sheet_as_file(sheet, path)
        problems += sheet.problems
    return FilingInputs(source.filing_id, first, source.records), raw_tables


def _finished(
    draft: FilingInputs, raw_tables: list[RawTable], given: dict[str, FilingInputs], project: Project
) -> FilingInputs:
    whole = cache(partial(flattened, draft, given, project))
    calls = [raw for raw in raw_tables if raw.table.name == "call_data"]
    layouts, months = find_call_data(calls, whole()) if calls else ([], 0)
    tables: dict[str, TableData] = {}
    for raw, convention in zip(raw_tables, conventions(raw_tables), strict=True):
        name = raw.table.name
        if own := [layout for layout in layouts if layout.raw is raw]:
            data = call_rows(raw, own, convention)
        elif name == "class_exposure" and raw.scales:
            counted = {
                row["class_code"] for row in whole().rows("classes") if row.get("exposure_basis") == "non_payroll"
            }
            data = read_rows(raw, convention, counted)
        else:
            data = read_rows(raw, convention)
        if data.rows:
            tables[name] = _joined(tables[name], data) if name in tables else data
    if months:
        done = f"The call data are valued {months} months after each year end: calendar year Y stands for the"
        calls[0].tell("valuation_date", f"{done} valuation at the end of {month_name[months]} of Y + 1.")
    if months and "indication" in tables:
        tables["indication"].rows[0][SETTING] = tables["indication"].rows[0][SETTING] or str(months)
    elif months and any(row.get(SETTING) != str(months) for row in whole().rows("indication")):
        cause = f"The amounts are valued {months} months after a year end, but the inherited indication's are not."
        calls[0].report(cause, "Give this filing its own table indication.", None, rule="valuation_date")
    return FilingInputs(draft.filing_id, tables, draft.records)


def _joined(first: TableData, second: TableData) -> TableData:
    locations = [data.place(index)[0] for data in (first, second) for index in range(len(data.rows))]
    return TableData(first.rows + second.rows, "", first.row_numbers + second.row_numbers, locations)
