"""Builds two filings with the walk between them, and gathers how they differ."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ratefiling.engine.build import Build, build
from ratefiling.engine.calculator import Calculator
from ratefiling.engine.nodes import Connection
from ratefiling.engine.progress import Progress
from ratefiling.files.reading.loading import load_filings
from ratefiling.files.reading.sources import filing_id_of
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.inheritance import find_filing, without_base
from ratefiling.filings.problems import BadInput, Problem
from ratefiling.filings.project import Project
from ratefiling.results.comparison import Comparison, Side
from ratefiling.results.reader import query
from ratefiling.what_ifs.differences import input_differences
from ratefiling.what_ifs.pairs import class_rate_pairs, company_rate_pairs, distributions, figure_pairs
from ratefiling.what_ifs.variants import claim_id, effective, taken_ids
from ratefiling.what_ifs.walk import walk
from ratefiling.what_ifs.walk.plan import WalkPlan
from ratefiling.what_ifs.walk.years import is_another_year

CHANGES = "select filing_id, indicated_change from rate_indications semi join filings using (filing_id, market)"


def compare(first_name: str, second_name: str, bases: Sequence[str], project: Project) -> Comparison:
    given, taken = _load(first_name, second_name, bases, project)
    names = {given[0].filing_id: first_name, given[1].filing_id: second_name}
    progress = Progress()
    progress.say("Computing both filings")
    with build(given, project, progress.on_node) as built:
        _refuse_errors(built, names)
        with built.connection.cursor() as connection:
            a, b = (_side(connection, filing_id, name) for filing_id, name in names.items())
            figures, rates = figure_pairs(connection, *names), class_rate_pairs(connection, *names)
            company = company_rate_pairs(connection, *names), distributions(connection, *names)

    first, second = (effective(filing, given, project) for filing in given[:2])
    steps = []
    if a.change is not None and b.change is not None:
        progress.say("Walking from one to the other")
        plan = WalkPlan(first, second, {pair.key: pair.before for pair in figures if pair.before is not None})
        steps = walk(plan, a.change, b.change, partial(_price, Calculator(), project, given, taken))
    differences = input_differences(first, second)
    return Comparison(a, b, steps, differences, figures, rates, is_another_year(first, second), *company)


def _load(first: str, second: str, bases: Sequence[str], project: Project) -> tuple[list[FilingInputs], set[str]]:
    """The two filings and the bases, and the ids in use. Two versions of one filing may well have one name."""
    if filing_id_of(Path(first)) != filing_id_of(Path(second)):
        given = load_filings([first, second, *bases], project)
        return given, taken_ids(given, project)
    one, *others = load_filings([first, *bases], project)
    twin = load_filings([second, *bases], project)[0]
    if first != second and Path(first) == Path(second):  # In `compare zz ./zz`, the folder must not hide the id.
        one, twin = find_filing(first, project) or one, find_filing(second, project) or twin
    taken = taken_ids([one, twin, *others], project)
    twin, parts = _with_own_parts(one, twin, others, project, taken)
    return [one, replace(twin, filing_id=claim_id(twin.filing_id, taken)), *others, *parts], taken


def _with_own_parts(
    one: FilingInputs, twin: FilingInputs, others: list[FilingInputs], project: Project, taken: set[str]
) -> tuple[FilingInputs, list[FilingInputs]]:
    """A filing that both blend with may be based on their one name. The twin then gets a copy with its own tables."""
    rows, parts = [], []
    for row in effective(twin, others, project).rows("blended_filings"):
        name = row.get("other_filing", "")
        if part := next((each for each in others if each.filing_id == name), None) or find_filing(name, project):
            first, second = (effective(part, [*others, base], project) for base in (one, twin))
            if input_differences(first, second):
                name = claim_id(name, taken)
                parts.append(replace(without_base(second), filing_id=name))
        rows.append(row | {"other_filing": name})
    return replace(twin, tables={**twin.tables, "blended_filings": TableData(rows)}) if parts else twin, parts


def _refuse_errors(built: Build, names: dict[str, str]) -> None:
    if errors := [replace(each, filing_id=names[each.filing_id]) for each in built.errors if each.filing_id in names]:
        raise BadInput(errors)


def _price(
    calculator: Calculator,
    project: Project,
    given: Sequence[FilingInputs],
    taken: set[str],
    mixes: Sequence[FilingInputs],
) -> list[float | Problem]:
    """Each one's indicated change, or what stops it."""
    free = set(taken)
    filings = [replace(mix, filing_id=claim_id("step", free)) for mix in mixes]
    with calculator.build(filings, project, ["rate_indications", "filings"], given) as built:
        found: dict[str, float | Problem] = {error.filing_id: error for error in reversed(built.errors)}
        found |= built.connection.execute(CHANGES).fetchall()
    return [found[filing.filing_id] for filing in filings]


def _side(connection: Connection, filing_id: str, name: str) -> Side:
    sql = f"select filings.*, indicated_change from filings left join ({CHANGES}) using (filing_id) where filing_id = ?"
    [filing] = query(connection, sql, filing_id)
    return Side(name, filing, filing.indicated_change)
