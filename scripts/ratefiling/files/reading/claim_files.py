"""Opens a claims file to find its columns. The records are left to SQL."""

import glob
import re
from collections.abc import Iterable
from typing import Any

import duckdb

from ratefiling.filings.filing import Filing
from ratefiling.filings.problems import Problem
from ratefiling.text.spelling import squashed
from ratefiling.text.sql import identifier, quoted

CLAIM_COLUMNS = ("claim_id", "accident_id", "class_code", "manual_year", "injury_type", "indemnity", "medical")
REMEDY = "Write it again: as Parquet, or as UTF-8 CSV with commas, one kind of line end and rows of equal length."


def inspect(connection: duckdb.DuckDBPyConnection, reader: str, read_through: bool) -> dict[str, Any]:
    """Each column's name in the file, quoted for SQL; or the cause and remedy of a problem."""
    try:
        types = {name: kind for name, kind, *_ in connection.execute(f"describe from {reader}").fetchall()}
        if read_through:
            connection.execute(f"select max(hash(columns(*))) from {reader}").fetchall()
    except (duckdb.OutOfMemoryException, duckdb.InterruptException):
        raise
    except (duckdb.Error, UnicodeDecodeError) as error:
        return {"cause": f"The file can't be read: {_reason(error)}.", "remedy": REMEDY}

    found = {}
    for column in CLAIM_COLUMNS:
        # DuckDB renames the second of two columns of one name.
        names = [name for name in types if squashed(name.removesuffix("_1")) == squashed(column)]
        if len(names) > 1:
            return {"cause": f"Both {names[0]} and {names[1]} could be {column}.", "remedy": "Keep one of them."}
        if names and squashed(names[0]) == squashed(column):
            found[column] = names[0]
    if missing := [column for column in CLAIM_COLUMNS if column not in found and column != "accident_id"]:
        return {
            "cause": f"The file has no column {', '.join(missing)}. Its columns are: {', '.join(types)[:200]}.",
            "remedy": "Name the columns in the first row, and in a CSV separate them with commas.",
        }
    likely = (name for name in types if squashed(name).startswith("acc") and "date" not in squashed(name))
    return {
        **{column: identifier(name) for column, name in found.items()},
        "has_numeric_classes": types[found["class_code"]] != "VARCHAR",
        "unused_accident_column": None if "accident_id" in found else next(likely, None),
    }


def damaged_files(filings: Iterable[Filing]) -> list[Problem]:
    """Damage inside a Parquet file shows only when all of it is read, which is worth the time after a failed build."""
    problems = []
    for filing in filings:
        if filing.claims and filing.claims.suffix.lower() == ".parquet":
            path = quoted(glob.escape(str(filing.claims)))
            with duckdb.connect() as connection:
                found = inspect(connection, f"read_parquet({path}, hive_partitioning = false)", read_through=True)
            if "cause" in found:
                problems.append(
                    Problem(filing.filing_id, "claims", found["cause"], found["remedy"], rule="unreadable_file")
                )
    return problems


def _reason(error: Exception) -> str:
    """The start of DuckDB's message, without the work folder's path, a quoted claim or its advice on options."""
    message = re.sub(r""" ?["'].*[.](csv|parquet)["']""", "", re.split("Possible|The search space", str(error))[0])
    lines = [line.strip(" .") for line in message.splitlines() if line.strip() and "Original Line" not in line]
    return "; ".join(lines[:2])[:300]
