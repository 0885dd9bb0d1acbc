"""Saves the changes, in the filing or beside it, and opens what was saved."""

import os
import shlex
from datetime import date
from itertools import count
from pathlib import Path

from ratefiling.files.reading.sources import name_problem
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput
from ratefiling.text.numbers import counted
from ratefiling.what_ifs.summaries import points_between
from ratefiling.what_ifs.variants import taken_ids, variant
from ratefiling.workbench.desk import Desk
from ratefiling.workbench.draft import Decision, settings_of
from ratefiling.workbench.saving.in_place import save_in_place
from ratefiling.workbench.saving.layouts import OwnLayout, folder_files
from ratefiling.workbench.saving.swap import swap_files
from ratefiling.workbench.source import SavedFiling
from ratefiling.workbench.spelling import as_settings, changed_tables

ScenarioTables = dict[str, tuple[FilingInputs, list[Decision]]]


def save(desk: Desk, name: str) -> str:
    """With a name, as a new filing that is based on this one. Says what was done."""
    bench = desk.bench
    saved, draft, wanted = bench.saved, bench.draft, bench.now.tables
    decisions = draft.decisions(draft.line)
    if not changed_tables(saved.tables, wanted):
        raise BadInput("The filing is as it was saved, so there is nothing to save.")
    if missing := sum(not decision.reason for decision in decisions):
        raise BadInput(f"{counted(missing, 'change has', 'changes have')} no reason yet.")
    saved.refuse_if_changed()
    scenarios: ScenarioTables = {}
    for title, line in draft.scenarios.items():
        own = draft.decisions(line)
        scenarios[title] = saved.tables_of(saved.with_settings(settings_of(own))), own
    log, names, why = _log(decisions), saved.names, ""
    if not name:
        try:
            save_in_place(saved, wanted, log)
        except OwnLayout as error:
            name, why = _free_name(saved), f"{error} It is left as it was. "
    if name:
        names = [str(_save_beside(saved, wanted, name, log)), *names]
    with bench.editing() as emptied:
        emptied.line, emptied.past, emptied.future = [], [], []
        emptied.scenarios = emptied.scenarios if name else {}
    desk.open(names)
    _carry_over(desk, scenarios)
    run = shlex.join(each for each in names if Path(each).is_absolute())
    based = f", based on {saved.filing_id}" * bool(name)
    return f"{why}Saved {names[0]}{based}. To run it: ratefiling run {run} --out out"


def _log(decisions: list[Decision]) -> list[list[str]]:
    """Keeps the reasons that no row has a place for, such as that of a row removed."""
    lines = [["date", "change", "points", "reason", "settings"]]
    for each in decisions:
        points = points_between(each.before, each.after).lstrip("+") if each.before and each.after else ""
        lines.append([date.today().isoformat(), each.label, points, each.reason, "; ".join(each.settings)])
    return lines


def _folder(saved: SavedFiling) -> Path:
    return saved.path.parent if saved.path else Path.cwd()


def _is_taken(saved: SavedFiling, name: str) -> bool:
    is_known = name in taken_ids(saved.scenario.offered, saved.scenario.project)
    return is_known or any(os.path.lexists(_folder(saved) / f"{name}{suffix}") for suffix in ("", ".xlsx"))


def _free_name(saved: SavedFiling) -> str:
    names = (f"{saved.filing_id[:80]}_selected{f'_{number}' * (number > 1)}" for number in count(1))
    return next(name for name in names if not _is_taken(saved, name))


def _save_beside(saved: SavedFiling, wanted: FilingInputs, name: str, log: list[list[str]]) -> Path:
    path = _folder(saved) / name
    if path.name != name or "." in name or name_problem(path):
        raise BadInput("The name is a filing_id, so write it in small letters, digits and underscores.")
    if _is_taken(saved, name):
        raise BadInput(f"There is a filing or a file named {name} already. Choose another name.")
    filing = variant(saved.tables, name, wanted.rows("filing")[0]["title"], changed_tables(saved.tables, wanted))
    save_filing(filing, path)
    swap_files(path, folder_files(path, filing, {}, log))
    return path


def _carry_over(desk: Desk, scenarios: ScenarioTables) -> None:
    """Each keeps its inputs, as one change from the filing as it now is."""
    bench = desk.bench
    with bench.editing() as draft:
        for title, (tables, decisions) in scenarios.items():
            changes = changed_tables(bench.saved.tables, tables)
            reasons = "; ".join(dict.fromkeys(each.reason for each in decisions if each.reason))
            after = decisions[-1].after if decisions else None
            settings = as_settings(bench.saved.tables, changes)
            decision = Decision(f"The inputs of {title}", settings, [], reasons, bench.filed.change, after)
            draft.scenarios[title] = [draft.add(decision)] if settings else []
