"""An in-memory DuckDB that runs the plan's nodes."""

import os
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

import duckdb

from ratefiling.engine.nodes import Connection, Supply, create, load
from ratefiling.engine.plan import Node, Plan
from ratefiling.filings.problems import Failure
from ratefiling.text.sql import identifier, quoted

FEW_ROWS = 50_000
MEMORY = "1000MB"  # Of a large build, which keeps the rest in files.
MOST_THREADS = 4  # Each needs its share of that.


class Database:
    def __init__(self, plan: Plan, spill: Path | None) -> None:
        self.plan = plan
        self._can_spill = spill is not None
        self.is_small = True  # With few rows, planning a query takes far longer than running it.
        settings = {"temp_directory": str(spill or ""), "autoinstall_known_extensions": "false"}
        self.connection = duckdb.connect(config={**settings})
        self.connection.execute("set enable_progress_bar = false")
        for name in {node.schema for node in plan.nodes.values()}:
            self.connection.execute(f"create schema if not exists {identifier(name)}")

    def close(self) -> None:
        self.connection.close()

    def run(self, nodes: Iterable[Node], supplied: Mapping[str, Supply], on_node: Callable[[str], None]) -> list[str]:
        """Returns the lines of a log."""
        self.size_for(supplied)
        log = [f"Running the plan that dbt {self.plan.dbt_version} compiled"]
        for node in nodes:
            on_node(node.path)
            start = time.perf_counter()
            try:
                if node.obstacle:
                    raise Failure(node.obstacle)
                self.make(node, supplied.get(node.name, [(None, node.rows)] if node.kind == "seed" else None))
            except (duckdb.Error, RuntimeError, Failure) as error:
                # DuckDB puts its own error in place of a signal's.
                if isinstance(stop := error.__cause__ or error.__context__, KeyboardInterrupt | SystemExit):
                    raise stop from None
                raise Failure(f"{node.path} failed. {error}") from None
            log.append(f"OK {node.schema}.{node.alias} in {time.perf_counter() - start:.3f}s")
        return log

    def size_for(self, supplied: Mapping[str, Supply]) -> None:
        own_rows = sum(len(rows) for supply in supplied.values() for _, rows in supply)
        # A filing that gives few rows may inherit a thousand.
        self.is_small = own_rows + 1000 * len(supplied["filing"]) < FEW_ROWS
        if self.is_small:
            self.connection.execute("reset threads" if supplied["stg_record_paths"] else "set threads = 1")
        else:
            self.connection.execute(f"set threads = {min(os.cpu_count() or 1, MOST_THREADS)}")
            if self._can_spill:
                self.connection.execute(f"set memory_limit = '{MEMORY}'")

    def make(self, node: Node, supply: Supply | None) -> None:
        with_more_memory_if_needed(self.connection, lambda: self._make(node, supply))

    def _make(self, node: Node, supply: Supply | None) -> None:
        if supply is None:
            create(self.connection, node, self.is_view(node))
        else:
            load(self.connection, node, supply)

    def is_view(self, node: Node) -> bool:
        """A view is planned again by each model that reads it."""
        return node.is_view and (node.reads_files or not self.is_small)


def with_more_memory_if_needed(connection: Connection, work: Callable[[], object]) -> None:
    """Some of DuckDB's work can't be kept in files, and the limit must never be why a run fails."""
    try:
        work()
    except duckdb.OutOfMemoryException:
        [(limit,)] = connection.execute("select current_setting('memory_limit')").fetchall()
        connection.execute("reset memory_limit")
        work()
        with suppress(duckdb.Error):
            connection.execute(f"set memory_limit = {quoted(limit)}")
