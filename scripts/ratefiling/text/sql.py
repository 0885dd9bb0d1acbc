"""Users' text as a DuckDB literal or name."""

from pathlib import Path


def quoted(text: str | Path) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
