"""The tables of records: too large and too private for seeds, so each stays in a file that SQL reads."""

from pathlib import Path

from ratefiling.filings.schema import InputColumn, InputTable

RECORD_SUFFIXES = (".parquet", ".csv")


def _table(name: str, description: str, section: str, key: tuple[str, ...], *columns: InputColumn) -> InputTable:
    """A total in any column of the key is no record."""
    by_name = {column.name: column for column in columns}
    return InputTable(name, description, section, key, False, by_name, Path(), _text("filing_id", "code"))


def _text(name: str, unit: str, required: bool = True) -> InputColumn:
    return InputColumn(name, "varchar", "", unit, required)


CLAIMS = _table(
    "claims",
    "claim records",
    "class_rates",
    ("claim_id", "class_code", "manual_year"),
    _text("claim_id", "id"),
    _text("accident_id", "id", required=False),
    _text("class_code", "code"),
    InputColumn("manual_year", "integer", "", "year", required=True),
    _text("injury_type", "keyword"),
    InputColumn("indemnity", "double", "", "amount", required=True),
    InputColumn("medical", "double", "", "amount", required=True),
)
POLICIES = _table(
    "policies",
    "policies",
    "company",
    ("policy_id", "class_code"),
    _text("policy_id", "id"),
    _text("class_code", "code"),
    InputColumn("exposure", "double", "", "amount", required=True),
    InputColumn("experience_mod", "double", "", "factor", default=1),
    InputColumn("schedule_factor", "double", "", "factor", default=1),
    _text("book_segment", "code", required=False),
)
RECORD_TABLES = {table.name: table for table in (CLAIMS, POLICIES)}
