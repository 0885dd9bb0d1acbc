"""One run of dbt's compiled plan on any number of filings."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import duckdb

from ratefiling.engine.nodes import Connection, create, load
from ratefiling.engine.plan_cache import load_plan
from ratefiling.engine.private_folder import private_folder
from ratefiling.engine.remarks import with_remarks
from ratefiling.engine.supplies import first_seed_rows, supplies
from ratefiling.files.reading.claim_files import damaged_files
from ratefiling.files.reading.loading import find_bases
from ratefiling.filings.filing import Filing, Row
from ratefiling.filings.problems import BadInput, Failure, Problem
from ratefiling.filings.project import Project
from ratefiling.text.sql import identifier, quoted


@dataclass(frozen=True)
class Build:
    """A finished build. A filing with an error has problems but no results."""

    connection: Connection  # Has every model, as working.<model> or main.<result table>.
    log: Path
    problems: list[Problem]

    @property
    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if problem.severity == "error"]

    @cached_property
    def database(self) -> Path:
        """A copy of the build in a file."""
        path = self.log.with_name("ratefiling.duckdb")
        self.connection.execute(f"attach {quoted(path)} as saved; copy from database memory to saved; detach saved")
        return path


@contextmanager
def build(
    filings: Sequence[Filing],
    project: Project,
    on_node: Callable[[str], None] = lambda path: None,
    problems_only: bool = False,
    alternatives: Sequence[Row] = (),
) -> Iterator[Build]:
    """Builds the filings in a database that lasts as long as the context."""
    bases = find_bases(filings, project)
    plan = load_plan()
    supplied = supplies(filings, bases, alternatives)
    with private_folder() as folder, duckdb.connect(config={"temp_directory": str(folder / "spill")}) as connection:
        connection.execute("set enable_progress_bar = false; set autoinstall_known_extensions = false")
        for name in {node.schema for node in plan.nodes.values()}:
            connection.execute(f"create schema if not exists {identifier(name)}")
        log = [f"Running the plan that dbt {plan.dbt_version} compiled"]
        for node in plan.needed_for("problems") if problems_only else plan.nodes.values():
            on_node(node.path)
            start = time.perf_counter()
            try:
                if node.name in supplied or node.kind == "seed":
                    load(connection, node, supplied.get(node.name, [(None, node.rows)]))
                else:
                    create(connection, node)
            except (duckdb.Error, Failure) as error:
                if damaged := damaged_files([*filings, *bases]):
                    raise BadInput(damaged) from None
                raise Failure(f"{node.path} failed. {error}") from None
            log.append(f"OK {node.schema}.{node.name} in {time.perf_counter() - start:.3f}s")
        (folder / "dbt.log").write_text("\n".join([*log, "Completed successfully", ""]), encoding="utf-8")
        yield Build(
            connection, folder / "dbt.log", with_remarks(_read_problems(connection, [*filings, *bases]), filings)
        )


def _read_problems(connection: Connection, filings: Sequence[Filing]) -> list[Problem]:
    """Each problem, placed in the file and row that its seed row came from."""
    found = connection.execute(
        """
        select filing_id, table_name, severity, cause, remedy, row_key, source_filing_id, seed_row, rule,
            coalesce(accepted_reason, '')
        from problems
        order by filing_id, severity, table_name, seed_row, cause
        """
    ).fetchall()
    by_id = {filing.filing_id: filing for filing in filings}
    first_rows = {table: first_seed_rows(filings, table) for table in {problem[1] for problem in found}}
    problems = []
    for filing_id, table, severity, cause, remedy, row_key, source_id, seed_row, rule, reason in found:
        source = by_id.get(source_id or filing_id)
        data = source.tables.get(table) if source else None
        location, row = data.location if data else "", None
        if data and source_id:
            location, row = data.place(seed_row - first_rows[table][source_id])
        if source_id and source_id != filing_id:
            location = f"from {source_id}, {location}".rstrip(", ")
        place = (location, row, row_key or "")
        problems.append(Problem(filing_id, table, cause, remedy, severity, *place, rule=rule, accepted_reason=reason))
    return problems
