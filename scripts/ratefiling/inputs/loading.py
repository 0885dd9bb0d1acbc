"""From the names that a user types to filings that are ready to build."""

import csv
from collections.abc import Sequence
from pathlib import Path

from ratefiling import schema
from ratefiling.filing import Filing, TableData
from ratefiling.problems import BadInput
from ratefiling.project import Project, shipped


def load_filings(names: Sequence[str], project: Project) -> list[Filing]:
    """The named filings, or with no names the project's own."""
    return [_load(name, project) for name in names] or list(project.filings.values())


def find_bases(filings: Sequence[Filing], project: Project) -> list[Filing]:
    """The further filings that these are based on. The build reports one that is missing."""
    known = {filing.filing_id for filing in filings}
    bases = []
    waiting = [filing.based_on for filing in filings]
    while waiting:
        name = waiting.pop()
        if name and name not in known:
            known.add(name)
            if base := project.filings.get(name) or shipped().filings.get(name):
                bases.append(base)
                waiting.append(base.based_on)
    return bases


def _load(name: str, project: Project) -> Filing:
    folder = Path(name)
    if not folder.is_dir():
        if name not in project.filings:
            raise BadInput(f"{name} is neither a folder nor a filing of the project.")
        return project.filings[name]
    tables = {}
    for table in schema.tables():
        if (path := folder / f"{table}.csv").exists():
            with path.open(encoding="utf-8-sig", newline="") as file:
                rows = list(csv.DictReader(file))
            tables[table] = TableData(rows, str(path), list(range(2, len(rows) + 2)))
    return Filing(folder.resolve().name, tables)
