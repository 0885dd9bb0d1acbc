"""Keeps the what-if of a run as a filing."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from ratefiling.files.reading.sources import filing_id_of, name_problem
from ratefiling.files.writing.saving import refuse_target, save_filing
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.inheritance import find_filing
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import Project


@contextmanager
def saved_after(what_ifs: Sequence[FilingInputs], path: Path | None, out: Path, project: Project) -> Iterator[None]:
    """Refuses a path before the run, and saves only a what-if that the run could compute."""
    if path is None:
        yield
        return
    if len(what_ifs) > 1:
        raise BadInput(f"--save keeps one what-if, but {len(what_ifs)} filings are run. Name one filing.")
    _refuse(what_ifs[0], path, out)
    try:
        yield
    except SystemExit:  # The results are written, though a filing doesn't tie out or balance.
        _save(what_ifs[0], path, project)
        raise
    _save(what_ifs[0], path, project)


def _refuse(what_if: FilingInputs, path: Path, out: Path) -> None:
    refuse_target(path)
    if problem := name_problem(path):
        raise BadInput([problem])
    if filing_id_of(path) == what_if.based_on:
        raise BadInput(f"--save names {path}, which would be based on itself. Choose another name.")
    target, results = path.resolve(), out.resolve()
    folders = (results / name for name in (what_if.filing_id, what_if.based_on, "parquet"))
    if results.is_relative_to(target) or any(target.is_relative_to(folder) for folder in folders):
        raise BadInput(f"--save names {path}, where the results go. Choose another place.")


def _save(what_if: FilingInputs, path: Path, project: Project) -> None:
    save_filing(what_if, path)
    click.echo(f"Saved {path}. It holds only the tables that were set, and takes the others from {what_if.based_on}.")
    if not find_filing(what_if.based_on, project):
        click.echo(f"To run it, name the folder or workbook of {what_if.based_on} too.")
