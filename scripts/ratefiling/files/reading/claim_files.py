"""The columns of claim records, which record_files.py reads."""

from collections.abc import Iterable
from pathlib import Path

import duckdb

from ratefiling.files.reading.grid import Unreadable
from ratefiling.files.reading.record_files import read_through
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import Problem
from ratefiling.filings.schema import InputColumn, InputTable

CLAIMS = InputTable(
    name="claims",
    description="One row per claim.",
    section="class_book",
    key=("claim_id", "class_code", "manual_year"),  # A total in any of them is no claim.
    needed=False,
    columns={
        name: InputColumn(name, data_type, "", unit, required=name != "accident_id")
        for name, data_type, unit in [
            ("claim_id", "varchar", "id"),
            ("accident_id", "varchar", "id"),
            ("class_code", "varchar", "code"),
            ("manual_year", "integer", "year"),
            ("injury_type", "varchar", "keyword"),
            ("indemnity", "double", "amount"),
            ("medical", "double", "amount"),
        ]
    },
    seed_path=Path(),
    filing_id=InputColumn("filing_id", "varchar", "", "code"),
)


def damaged_files(filings: Iterable[FilingInputs]) -> list[Problem]:
    """Worth the time after a failed build."""
    problems = []
    for filing in filings:
        if filing.claims and filing.claims.suffix.lower() == ".parquet":
            try:
                with duckdb.connect() as connection:
                    read_through(connection, filing.claims)
            except Unreadable as error:
                problems.append(Problem(filing.filing_id, "claims", error.cause, error.remedy, rule="unreadable_file"))
    return problems
