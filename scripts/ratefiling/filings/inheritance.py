"""Finds the tables that a filing takes from the one that it is based on."""

from collections.abc import Iterator, Mapping

from ratefiling.filings.filing import Filing, TableData
from ratefiling.filings.project import Project, shipped


def find_filing(name: str, project: Project) -> Filing | None:
    return project.filings.get(name) or shipped().filings.get(name)


def lineage(filing: Filing, given: Mapping[str, Filing], project: Project) -> Iterator[Filing]:
    """The filing, then its bases. It ends at a missing base or a cycle, which the build reports."""
    seen = set()
    current: Filing | None = filing
    while current and current.filing_id not in seen:
        seen.add(current.filing_id)
        yield current
        name = current.based_on
        current = given.get(name) or find_filing(name, project) if name else None


def flattened(filing: Filing, given: Mapping[str, Filing], project: Project) -> Filing:
    """The filing with its inherited tables and claims as its own."""
    tables: dict[str, TableData] = {}
    claims = None
    dropped: set[str] = set()
    for ancestor in lineage(filing, given, project):
        tables = {name: data for name, data in ancestor.tables.items() if data.rows and name not in dropped} | tables
        claims = claims or (None if "claims" in dropped else ancestor.claims)
        dropped |= {"published", *(name for row in ancestor.rows("filing") for name in row.get("without", "").split())}
    return Filing(filing.filing_id, tables, claims)
