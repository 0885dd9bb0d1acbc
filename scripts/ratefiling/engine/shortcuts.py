"""Adds to a plan what a run needs to pass over the SQL that can give it no rows."""

from contextlib import closing, suppress
from typing import Any

from ratefiling.engine.database import Database
from ratefiling.engine.emptiness import QueryReader
from ratefiling.engine.plan import Plan
from ratefiling.engine.supplies import supplies
from ratefiling.filings.problems import Failure


def add_shortcuts(data: dict[str, Any]) -> None:
    """The columns' types are those of a build of no filings. If that fails, a run will tell why."""
    plan = Plan.from_data(data)
    with closing(Database(plan, spill=None)) as database, suppress(Failure):
        database.run(plan.nodes.values(), supplies([], [], []), lambda path: None)
        reader = QueryReader(database.connection)
        for entry, node in zip(data["nodes"], plan.nodes.values(), strict=True):
            if node.kind != "python" and not node.reads_files:
                # A contract gives the table's columns another order.
                described = database.connection.execute(f"describe {node.code if node.has_contract else node.relation}")
                entry["types"] = {name: kind for name, kind, *_ in described.fetchall()}
            if node.kind == "sql" and not node.reads_files:
                parents = {f"{plan.nodes[name].schema}.{plan.nodes[name].alias}": name for name in node.depends_on}
                entry["branches"] = reader.branches(node.code, parents)
