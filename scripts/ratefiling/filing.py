"""A filing in memory: its own tables, as text in the seeds' spelling."""

from dataclasses import dataclass, field
from pathlib import Path

Row = dict[str, str]


@dataclass(frozen=True)
class TableData:
    """The rows of one table. A blank cell is '' or absent."""

    rows: list[Row]
    location: str = ""  # The file or sheet, for messages.
    row_numbers: list[int] = field(default_factory=list)  # Of each row there; empty for rows made in memory.


@dataclass(frozen=True)
class Filing:
    filing_id: str
    tables: dict[str, TableData]
    claims: Path | None = None

    def rows(self, table: str) -> list[Row]:
        return self.tables[table].rows if table in self.tables else []

    @property
    def based_on(self) -> str:
        return next((row.get("based_on", "") for row in self.rows("filing")), "")
