"""Saves a filing as a folder of CSV files or as a workbook, whole or not at all."""

import os
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ratefiling.files.reading.sources import REVIEW, claims_beside
from ratefiling.files.writing.csv_writing import write_csv
from ratefiling.filings import schema
from ratefiling.filings.filing import Filing
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import CLAIMS_SUFFIXES


class Task(NamedTuple):
    """A row of a draft's list of things to do."""

    action: str
    table: str
    detail: str


def save_filing(filing: Filing, path: Path, tasks: Sequence[Sequence[str]] = ()) -> list[Path]:
    """Returns what was written. Claim records are copied as they are, into the folder or beside the workbook."""
    as_workbook = path.suffix.lower() == ".xlsx"
    _refuse_target(path, as_workbook)
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".ratefiling-", dir=path if path.is_dir() else path.parent) as name:
        staged = Path(name, path.name or "filing")
        if as_workbook:
            from ratefiling.files.writing.workbook import write_workbook

            write_workbook(filing, staged, [Task._fields, *tasks] if tasks else [])
        else:
            _write_folder(filing, staged, tasks)
        if filing.claims:
            suffix = filing.claims.suffix.lower()
            shutil.copyfile(filing.claims, claims_beside(staged, suffix) if as_workbook else staged / f"claims{suffix}")
        # An empty folder is filled, not replaced: it may be a shell's current folder.
        source, target = (staged, path) if path.is_dir() else (Path(name), path.parent)
        written = [each.rename(target / each.name) for each in sorted(source.iterdir())]
    return written if as_workbook else [path]


def _refuse_target(path: Path, as_workbook: bool) -> None:
    if path.suffix.lower() in (".csv", ".xls", ".xlsm", ".ods"):
        raise BadInput(f"A filing can't be written as {path.suffix}. Name a folder, or a file that ends in .xlsx.")
    is_empty_folder = not as_workbook and path.is_dir() and not any(path.iterdir())
    beside = [claims_beside(path, suffix) for suffix in CLAIMS_SUFFIXES] if as_workbook else []
    for each in [] if is_empty_folder else [path, *beside]:
        if os.path.lexists(each):
            raise BadInput(f"{each} is already there, and is left as it is. Choose another name, or move it away.")
    if file := next((parent for parent in path.parents if parent.is_file()), None):
        raise BadInput(f"{file} is a file, so nothing can be written inside it.")


def _write_folder(filing: Filing, folder: Path, tasks: Sequence[Sequence[str]]) -> None:
    folder.mkdir()
    for name, table in schema.tables().items():
        if rows := filing.rows(name):
            cells = ([row.get(column, "") for column in table.columns] for row in rows)
            write_csv(folder / f"{name}.csv", list(table.columns), cells)
    if tasks:
        write_csv(folder / f"{REVIEW}.csv", Task._fields, tasks)
