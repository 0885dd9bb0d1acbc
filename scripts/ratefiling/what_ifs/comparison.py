"""Builds two filings with the walk between them, and says how they differ."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import duckdb

from ratefiling.engine.build import Build, build
from ratefiling.engine.progress import Progress
from ratefiling.files.reading.loading import load_filings
from ratefiling.files.reading.sources import filing_id_of
from ratefiling.filings.filing import Filing, TableData
from ratefiling.filings.inheritance import find_filing, without_base
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import Project
from ratefiling.results.reader import FigureKey
from ratefiling.text.numbers import counted, format_change, format_number
from ratefiling.what_ifs.differences import Difference, input_differences
from ratefiling.what_ifs.summaries import aligned, moved, points_between
from ratefiling.what_ifs.variants import blaming_faults, claim_id, effective, taken_ids
from ratefiling.what_ifs.walk import can_walk, plan_walk, walk_lines

MOST_INPUTS, MOST_FIGURES = 30, 15
MORE = "  ... and"


def compare(first_name: str, second_name: str, bases: Sequence[str], project: Project, in_full: bool) -> list[str]:
    given, taken = _load(first_name, second_name, bases, project)
    with blaming_faults(given, project):
        first, second = (effective(filing, given, project) for filing in given[:2])
        differences = input_differences(first, second)
        steps = plan_walk(first, second, taken) if can_walk(first, second) else []

    progress = Progress()
    progress.say("Computing both filings")
    with build([*given, *(step.filing for step in steps[:-1])], project, progress.on_node) as built:
        _refuse_errors(built, {first.filing_id: first_name, second.filing_id: second_name})
        with built.connection.cursor() as connection:
            changes = _indicated_changes(connection)
            rates = _class_rate_lines(connection, first, second)
            figures = _figure_lines(connection, first, second, None if in_full else MOST_FIGURES)

    lines = [f"A is {first_name} and B is {second_name}."]
    if first.filing_id in changes and second.filing_id in changes:
        before, after = changes[first.filing_id], changes[second.filing_id]
        lines.append(
            f"The indicated change is {format_number(before, 4)} in A and {format_number(after, 4)} in B: "
            f"{points_between(before, after)} points."
        )
        if steps and (len(steps) > 1 or before != after):
            lines += ["", "From A to B, each step measured after those above it:"]
            lines += walk_lines(first, steps, changes, built.errors)
        elif differences and not steps:
            lines.append("The call data differ, so there is no walk from one to the other.")
    lines += [*rates, "", *_input_lines(differences, in_full), "", *figures]
    if not in_full and (len(differences) > MOST_INPUTS or any(line.startswith(MORE) for line in figures)):
        lines += ["", "--all lists the rest."]
    return lines


def _load(first: str, second: str, bases: Sequence[str], project: Project) -> tuple[list[Filing], set[str]]:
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
    one: Filing, twin: Filing, others: list[Filing], project: Project, taken: set[str]
) -> tuple[Filing, list[Filing]]:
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


def _indicated_changes(connection: duckdb.DuckDBPyConnection) -> dict[str, float]:
    own_market = "select filing_id, indicated_change from rate_indications semi join filings using (filing_id, market)"
    return dict(connection.execute(own_market).fetchall())


def _class_rate_lines(connection: duckdb.DuckDBPyConnection, first: Filing, second: Filing) -> list[str]:
    [(shared, higher, lower)] = connection.execute(
        """
        select count(*), count_if(b.manual_rate > a.manual_rate), count_if(b.manual_rate < a.manual_rate)
        from (from class_rates where filing_id = ?) as a
        join (from class_rates where filing_id = ?) as b using (class_code)
        """,
        [first.filing_id, second.filing_id],
    ).fetchall()
    return [f"Class rates in both: {shared:,}. Higher in B: {higher:,}. Lower in B: {lower:,}."] if shared else []


def _input_lines(differences: list[Difference], in_full: bool) -> list[str]:
    if not differences:
        return ["The inputs are the same."]
    tables = {table: list(found) for table, found in groupby(differences, lambda each: each.table)}
    lines = [f"{counted(len(differences), 'difference')} in the inputs, as A -> B:"]
    is_short = in_full or len(differences) <= MOST_INPUTS
    for table, found in tables.items():
        if is_short or len(found) <= max(MOST_INPUTS // len(tables), 2):
            lines += [f"  {table}", *(f"    {' '.join(_told(each).split())}" for each in found)]
        else:
            counts = Counter(_side(each) for each in found)
            told = (
                f"{counted(n, 'row')} only in {side}" if side else counted(n, "cell")
                for side, n in sorted(counts.items())
            )
            lines.append(f"  {table}: {', '.join(told)}")
    return lines


def _side(difference: Difference) -> str:
    """The filing that alone has the row, if only one does."""
    return "" if difference.column else "B" if difference.before is None else "A"


def _told(difference: Difference) -> str:
    if difference.column:
        place = f"{difference.key}: " if difference.key else ""
        return f"{place}{difference.column} {difference.before or 'blank'} -> {difference.after or 'blank'}"
    return ": ".join(
        filter(None, [f"only in {_side(difference)}", difference.key, difference.before, difference.after])
    )


def _figure_lines(connection: duckdb.DuckDBPyConnection, first: Filing, second: Filing, most: int | None) -> list[str]:
    found = connection.execute(
        f"""
        select
            [quantity, basis, segment, year, item], a.value, b.value,
            greatest(coalesce(a.decimals, display_decimals), coalesce(b.decimals, display_decimals), 0),
            {moved("a.value", "b.value")}
        from (from figures where filing_id = ?) as a
        full join (from figures where filing_id = ?) as b using (quantity, basis, segment, year, item)
        join glossary using (quantity)
        -- Hundreds of cash flows near 0 would crowd out the rest.
        order by unit = 'cash_flow', abs(b.value - a.value) / abs(a.value) desc, 1
        """,
        [first.filing_id, second.filing_id],
    ).fetchall()
    rows = [_move(*row) for *row, has_moved in found if has_moved]
    lines = ["No figure moved." if any(None not in row for row in found) else "No figure is in both."]
    if rows:
        lines = [f"{counted(len(rows), 'figure')} moved, largest relative change first:"]
        shown = rows if most is None else rows[:most]
        lines += aligned([("", "A", "B", "change"), *shown], "<>>>")
        lines += [f"{MORE} {len(rows) - len(shown):,} more"] * (len(rows) > len(shown))
    for side, other in (("A", 2), ("B", 1)):
        if alone := sum(row[other] is None for row in found):
            lines.append(f"Only {side} has {counted(alone, 'further figure')}.")
    return lines


def _move(key: list[str], before: float, after: float, decimals: int) -> tuple[str, ...]:
    while format_number(before, decimals) == format_number(after, decimals) and decimals < 12:
        decimals += 1
    change = format_change(1 + (after - before) / abs(before)) if before else "from 0"
    return str(FigureKey(*key)), format_number(before, decimals), format_number(after, decimals), change
