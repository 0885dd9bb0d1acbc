"""Finds the tables that may break a rule, as Great Expectations takes seconds to start and most break none."""

import re
from collections.abc import Sequence

from ratefiling.files.reading.cells import Reported
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.filings.schema import InputColumn, InputTable


def suspect_tables(filings: Sequence[FilingInputs]) -> list[InputTable]:
    """A rule that is missed here is still caught by the build, in its own words."""
    return [table for table in schema.tables().values() if not _passes(table, [f.rows(table.name) for f in filings])]


def _passes(table: InputTable, rows_by_filing: list[list[InputRow]]) -> bool:
    for rows in rows_by_filing:
        if len({tuple(row.get(name, "") for name in table.key) for row in rows}) < len(rows):
            return False
    return all(
        _is_allowed(text, column)
        for name, column in table.columns.items()
        for text in {row.get(name, "") for rows in rows_by_filing for row in rows}
    )


def _is_allowed(text: str, column: InputColumn) -> bool:
    if isinstance(text, Reported):
        return True
    if not text:
        return not column.required
    if (column.keywords and text not in column.keywords) or (column.pattern and not re.search(column.pattern, text)):
        return False
    if not column.is_number:
        return True
    value = float(text)
    return (
        (column.min is None or value >= column.min)
        and (column.above is None or value > column.above)
        and (column.max is None or value <= column.max)
        and (column.below is None or value < column.below)
    )
