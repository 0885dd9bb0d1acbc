"""From one filing's indication to another's, one group of inputs at a time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ratefiling.engine.plan_cache import load_plan
from ratefiling.filings import schema
from ratefiling.filings.filing import Filing, Row
from ratefiling.filings.problems import Problem
from ratefiling.text.numbers import format_number
from ratefiling.what_ifs.differences import input_differences, same_rows
from ratefiling.what_ifs.summaries import aligned, points_between
from ratefiling.what_ifs.variants import Changes, claim_id, variant, where


@cache
def groups() -> dict[str, list[str]]:
    """In the order of the calculation. A name is a table, a column of indication or filing, or a selected quantity."""
    return {row["name"]: row["inputs"].split() for row in load_plan().nodes["indication_order"].rows}


@dataclass(frozen=True)
class Step:
    group: str
    filing: Filing


def can_walk(first: Filing, second: Filing) -> bool:
    has_indications = bool(first.rows("indication") and second.rows("indication"))
    return has_indications and same_rows("call_data", first.rows("call_data"), second.rows("call_data"))


def plan_walk(first: Filing, second: Filing, taken: set[str]) -> list[Step]:
    """Both come with their inherited tables. The last step is the second filing itself, so the walk ends there."""
    steps = []
    taken_over: set[str] = set()
    before = _mixed(first, second, taken_over)
    for group, names in groups().items():
        taken_over.update(names)
        changes = _mixed(first, second, taken_over)
        if not all(same_rows(name, rows, before[name]) for name, rows in changes.items()):
            steps.append(Step(group, variant(first, claim_id("step", taken), group, changes)))
        before = changes
    if not steps:
        return [Step("other inputs", second)] if input_differences(first, second) else []
    return [*steps[:-1], Step(steps[-1].group, second)]


def _mixed(first: Filing, second: Filing, taken_over: set[str]) -> Changes:
    """Only the inputs of the indication, so that a class book or a rating value can't hold a step up."""

    def source(name: str) -> Filing:
        return second if name in taken_over else first

    tables, walked = schema.tables(), {name for names in groups().values() for name in names}
    changes = {name: source(name).rows(name) if name in walked else [] for name in tables} | {"claims": []}
    settings: Row = {name: source(name).rows("indication")[0].get(name, "") for name in tables["indication"].columns}
    quantities = [name for name in tables["selections"].columns["quantity"].keywords if name in walked]
    changes["indication"] = [settings]
    changes["selections"] = [row for name in quantities for row in where(source(name), "selections", quantity=name)]
    # The effective date reaches the indication only through a complement that is trended to it.
    is_dated = any(row.get("prior_effective_date") for row in second.rows("credibility"))
    dated = source("effective_date") if is_dated else first
    changes["filing"] = [first.rows("filing")[0] | {"effective_date": dated.rows("filing")[0]["effective_date"]}]
    return {name: rows for name, rows in changes.items() if name not in ("call_data", "published")}


def walk_lines(
    start: Filing, steps: Sequence[Step], changes: Mapping[str, float], errors: Sequence[Problem]
) -> list[str]:
    """`changes` has the indicated change of each filing that could be computed."""
    before = changes[start.filing_id]
    rows = [("", "points", "change"), ("A", "", format_number(before, 4))]
    notes = []
    merged: list[str] = []
    for step in steps:
        merged.append(step.group)
        if step.filing.filing_id not in changes:
            error = next(problem for problem in errors if problem.filing_id == step.filing.filing_id)
            notes.append(f"  The step for {step.group} can't stand alone and is merged with the next. {error.cause}")
            continue
        after = changes[step.filing.filing_id]
        rows.append((" + ".join(merged), points_between(before, after), format_number(after, 4)))
        before, merged = after, []
    rows.append(("B", points_between(changes[start.filing_id], before), format_number(before, 4)))
    return [*aligned(rows, "<>>"), *notes]
