"""The project whose seeds hold the user's filings."""

import csv
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ratefiling import schema
from ratefiling.dbt_package import dbt_package
from ratefiling.filing import Filing, TableData


@dataclass(frozen=True)
class Project:
    root: Path

    @cached_property
    def filings(self) -> dict[str, Filing]:
        tables: dict[str, dict[str, TableData]] = {}
        for table in schema.tables().values():
            with (self.root / table.seed_path).open(encoding="utf-8-sig", newline="") as file:
                for number, row in enumerate(csv.DictReader(file), start=2):
                    own = tables.setdefault(row.pop("filing_id"), {})
                    data = own.setdefault(table.name, TableData([], table.seed_path.as_posix()))
                    data.rows.append(row)
                    data.row_numbers.append(number)
        return {filing_id: Filing(filing_id, tables[filing_id]) for filing_id in sorted(tables)}


def shipped() -> Project:
    return Project(dbt_package())


def find_project() -> Project:
    """The project around the current folder, or else the shipped one."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        if (folder / "dbt_project.yml").is_file() and (folder / schema.tables()["call_data"].seed_path).is_file():
            return Project(folder)
    return shipped()
