"""Saves the changes, in the filing or beside it, and opens what was saved."""

import os
import shlex
from dataclasses import replace
from datetime import date
from itertools import count
from pathlib import Path

from ratefiling.files.reading.sources import name_problem
from ratefiling.files.writing.saving import save_filing
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput
from ratefiling.text.numbers import counted
from ratefiling.text.words import spoken
from ratefiling.what_ifs.summaries import points_between
from ratefiling.what_ifs.variants import taken_ids, variant
from ratefiling.workbench.bench import Bench
from ratefiling.workbench.desk import Desk
from ratefiling.workbench.draft import Decision, Draft, earlier_reasons, settings_of
from ratefiling.workbench.saving.in_place import save_in_place
from ratefiling.workbench.saving.layouts import OwnLayout, folder_files
from ratefiling.workbench.saving.swap import write_whole
from ratefiling.workbench.source import SavedFiling
from ratefiling.workbench.spelling import as_settings, changed_tables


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
    carried = _carried_over(bench)
    log, names, why = _log(decisions), saved.names, ""
    if not name:
        try:
            save_in_place(saved, wanted, log)
        except OwnLayout as error:
            name, why = _free_name(saved), f"{error} It is left as it was. "
    if name:
        names = [str(_save_beside(saved, wanted, name, log)), *names]
    replace(carried, names=names).write()
    if name:
        replace(draft, line=[], past=[], future=[]).write()
    desk.open(names)
    if desk.bench.filed.headlines != bench.now.headlines:
        why += "The saved filing's change is not the one that was shown: a file that it reads has changed since. "
    run = shlex.join(each for each in names if Path(each).is_absolute())
    based = f", based on {saved.filing_id}" * bool(name)
    return f"{why}Saved {names[0]}{based}. To run it: ratefiling run {run} --out out"


def _log(decisions: list[Decision]) -> list[list[str]]:
    """Keeps the reasons that no row has a place for, such as that of a row removed."""
    lines = [["date", "change", "points", "reason", "replaced_reason", "settings"]]
    for each, earlier in zip(decisions, earlier_reasons(decisions), strict=True):
        moves = {
            name: points_between(each.before[name], now) for name, now in each.after.items() if name in each.before
        }
        points = "; ".join(f"{spoken(name)} " * (len(moves) > 1) + move.lstrip("+") for name, move in moves.items())
        replaced = "" if each.keeps_reasons else earlier
        lines.append([date.today().isoformat(), each.label, points, each.reason, replaced, "; ".join(each.settings)])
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
    for file, contents in folder_files(path, filing, {}, log).items():
        write_whole(path / file, contents)
    return path


def _carried_over(bench: Bench) -> Draft:
    """Each scenario keeps its inputs, as one change from what is being saved. With no digest, it is priced anew."""
    draft, saved, wanted = Draft([], ""), bench.saved, bench.now.tables
    for title, line in bench.draft.scenarios.items():
        decisions = bench.draft.decisions(line)
        tables = saved.tables_of(saved.with_settings(settings_of(decisions)))
        settings = as_settings(wanted, changed_tables(wanted, tables))
        given = dict.fromkeys(each.reason for each in decisions)
        reasons = "" if "" in given else "; ".join(given)  # A missing one is still asked for.
        decision = Decision(f"The inputs of {title}", settings, reasons, has_own_reasons=True)
        draft.scenarios[title] = [draft.add(decision)] if settings else []
    return draft
