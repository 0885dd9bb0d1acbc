"""One dbt build of any number of filings."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from ratefiling.engine.dbt_process import LOG, run_dbt
from ratefiling.engine.private_folder import private_folder
from ratefiling.engine.work_folder import DATABASE, first_seed_rows, list_alternatives, write_work_folder
from ratefiling.files.reading.claim_files import damaged_files
from ratefiling.files.reading.loading import find_bases
from ratefiling.filings.filing import Filing, Row
from ratefiling.filings.problems import BadInput, Failure, Problem
from ratefiling.filings.project import Project


@dataclass(frozen=True)
class Build:
    """A finished build. A filing with an error has problems but no results."""

    database: Path
    log: Path
    problems: list[Problem]

    @property
    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if problem.severity == "error"]


@contextmanager
def build(
    filings: Sequence[Filing],
    project: Project,
    on_node: Callable[[str], None] = lambda path: None,
    problems_only: bool = False,
    alternatives: Sequence[Row] = (),
) -> Iterator[Build]:
    """Builds the filings in a folder that lasts as long as the context."""
    bases = find_bases(filings, project)
    with private_folder() as folder:
        write_work_folder(folder, filings, bases)
        list_alternatives(folder, alternatives)
        # The dbt tests only restate what the tables problems and reconciliation hold.
        arguments = ["build", "--exclude-resource-type=test", *(["--select=+problems"] if problems_only else [])]
        try:
            run_dbt(folder, arguments, on_node)
        except Failure as failure:
            if damaged := damaged_files([*filings, *bases]):
                raise BadInput(damaged) from None
            raise Failure(f"{failure}{_keep_log(folder / LOG)}") from None
        yield Build(folder / DATABASE, folder / LOG, _read_problems(folder / DATABASE, [*filings, *bases]))


def _keep_log(log: Path) -> str:
    try:
        with tempfile.NamedTemporaryFile(prefix="ratefiling-", suffix=".log", delete=False) as kept:
            shutil.copyfile(log, kept.name)
    except OSError:
        return ""
    return f"\ndbt's log is in {kept.name}"


def _read_problems(database: Path, filings: Sequence[Filing]) -> list[Problem]:
    """Each problem, placed in the file and row that its seed row came from."""
    with duckdb.connect(database, read_only=True) as connection:
        found = connection.execute(
            """
            select filing_id, table_name, severity, cause, remedy, row_key, source_filing_id, seed_row, rule
            from problems
            order by filing_id, severity, table_name, seed_row, cause
            """
        ).fetchall()
    by_id = {filing.filing_id: filing for filing in filings}
    first_rows = {table: first_seed_rows(filings, table) for table in {problem[1] for problem in found}}
    problems = []
    for filing_id, table, severity, cause, remedy, row_key, source_id, seed_row, rule in found:
        source = by_id.get(source_id or filing_id)
        data = source.tables.get(table) if source else None
        location, row = data.location if data else "", None
        if data and source_id:
            location, row = data.place(seed_row - first_rows[table][source_id])
        if source_id and source_id != filing_id:
            location = f"from {source_id}, {location}".rstrip(", ")
        problems.append(Problem(filing_id, table, cause, remedy, severity, location, row, row_key or "", rule=rule))
    return problems
