"""Saves changes in the filing's own folder or workbook, once a copy has been read back and found right."""

import os
import shutil
from pathlib import Path

from ratefiling.engine.private_folder import private_folder
from ratefiling.files.reading.loading import load_filings
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.inheritance import with_blended
from ratefiling.filings.problems import BadInput
from ratefiling.what_ifs.paths import applied
from ratefiling.what_ifs.variants import Changes, effective
from ratefiling.workbench.saving.layouts import OwnLayout, folder_files, workbook_bytes
from ratefiling.workbench.saving.swap import swap_files, write_whole
from ratefiling.workbench.source import SavedFiling, is_table
from ratefiling.workbench.spelling import changed_tables


def save_in_place(saved: SavedFiling, wanted: FilingInputs, log: list[list[str]]) -> None:
    """Raises OwnLayout, and changes nothing, where that can't be done."""
    path, own, changes = saved.path, saved.scenario.loaded, changed_tables(saved.tables, wanted)
    if path is None:
        raise OwnLayout(f"{saved.filing_id} is in a project's seeds.")
    if own.rows("published"):
        raise OwnLayout(f"{saved.filing_id} has printed figures, which would no longer tie out.")
    if heir := _blended_heir(saved, wanted, changes):
        raise OwnLayout(f"{heir} is blended in and is based on {saved.filing_id}, so it would change too.")
    if own.based_on and (dropped := [name for name, rows in changes.items() if not rows]):
        [header] = wanted.rows("filing")
        header = header | {"without": " ".join(dict.fromkeys([*header.get("without", "").split(), *dropped]))}
        changes = {name: rows for name, rows in changes.items() if name in own.tables or rows} | {"filing": [header]}
    files = folder_files(path, own, changes, log) if path.is_dir() else {}
    contents = b"" if files else workbook_bytes(path, own, changes, log)
    if any(each.exists() and not os.access(each, os.W_OK) for each in [path, *(path / name for name in files)]):
        raise OwnLayout(f"{path.name} is read-only.")
    if path.with_name(f"~${path.name}").exists() or path.with_name(f".~lock.{path.name}#").exists():
        raise OwnLayout(f"{path.name} is open in a spreadsheet.")
    with private_folder() as folder:
        if files:
            _copy_tables(path, folder / path.name)
            swap_files(folder / path.name, files)
        else:
            (folder / path.name).write_bytes(contents)
        _read_back(saved, folder / path.name, wanted)
    saved.refuse_if_changed()
    if files:
        swap_files(path, files)
    else:
        write_whole(path, contents)


def _blended_heir(saved: SavedFiling, wanted: FilingInputs, changes: Changes) -> str:
    """The screen priced the other parts of a blend as they were, so a save must not reach them through their base."""
    project, given = saved.scenario.project, saved.scenario.offered
    changed = [applied(saved.scenario.loaded, changes), *saved.scenario.bases]
    for other in with_blended([wanted], {each.filing_id: each for each in given}, project)[1:]:
        if changed_tables(effective(other, given, project), effective(other, changed, project)):
            return other.filing_id
    return ""


def _copy_tables(source: Path, target: Path) -> None:
    target.mkdir()
    for file in source.iterdir():
        if is_table(file) and file.is_file():
            shutil.copyfile(file, target / file.name)


def _read_back(saved: SavedFiling, copy: Path, wanted: FilingInputs) -> None:
    project = saved.scenario.project
    try:
        given = load_filings([str(copy), *saved.names[1:]], project, quietly=True)
    except BadInput as error:
        raise OwnLayout(f"The changes don't fit the layout of {copy.name}: {error.problems[0].cause}") from None
    differing = changed_tables(wanted, effective(given[0], given, project))
    header = differing.pop("filing", wanted.rows("filing"))[0]
    if differing or any(header.get(name, "") != text for name, text in wanted.rows("filing")[0].items() if text):
        raise OwnLayout(f"The changes don't fit the layout of {', '.join(differing) or 'filing'}.")
