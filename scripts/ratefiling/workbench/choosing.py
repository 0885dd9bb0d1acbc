"""The filings that the first page offers, and a workbook that is dropped on it."""

import re
from contextlib import suppress
from itertools import count
from pathlib import Path

from ratefiling.engine.private_folder import private_folder
from ratefiling.files.reading.loading import load_filings
from ratefiling.files.reading.sources import is_workbook
from ratefiling.filings.problems import BadInput, Failure
from ratefiling.filings.project import find_project, shipped
from ratefiling.text.numbers import counted
from ratefiling.workbench.draft import draft_path, drafts_folder, read_draft
from ratefiling.workbench.saving.swap import write_whole


def offered() -> dict[str, tuple[list[str], str]]:
    """By name: the filing with its bases, and a few words on it. Those with unsaved work come first."""
    found = {}
    for path in sorted(drafts_folder().glob("*.json")):
        with suppress(Failure):
            draft = read_draft(path)
            if draft and (draft.line or draft.scenarios) and draft_path(draft.names[0]) == path:
                work = f"{counted(len(draft.line), 'unsaved change')}, {counted(len(draft.scenarios), 'scenario')}"
                found[draft.names[0]] = draft.names, work
    for name, filing in (find_project().filings or shipped().filings).items():
        found.setdefault(name, ([name], next((row.get("title", "") for row in filing.rows("filing")), "")))
    return found


def keep_dropped(name: str, contents: bytes) -> Path:
    """A browser doesn't say where a file lies, so a copy goes in the current folder. Nothing is overwritten."""
    given = Path(name.replace("\\", "/"))
    if not is_workbook(given):
        raise BadInput(f"{given.name} is not a workbook. Drop an .xlsx file.")
    stem, suffix = re.sub("[^a-z0-9]+", "_", given.stem.lower()).strip("_")[:80] or "filing", given.suffix.lower()
    with private_folder() as folder:
        (trial := folder / f"{stem}{suffix}").write_bytes(contents)
        try:
            load_filings([str(trial)], find_project(), quietly=True)
        except BadInput as error:
            raise BadInput(str(error).replace(str(trial), given.name).removeprefix("error: ")) from None
    paths = (Path.cwd() / f"{stem}{f'_{number}' * (number > 1)}{suffix}" for number in count(1))
    path = next(path for path in paths if not path.exists() or (path.is_file() and path.read_bytes() == contents))
    if not path.exists():
        write_whole(path, contents)
    return path
