"""Users' text as a DuckDB literal or name."""

from collections.abc import Iterable
from pathlib import Path


def quoted(text: str | Path) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def quoted_list(texts: Iterable[str]) -> str:
    return f"[{', '.join(map(quoted, texts))}]::varchar[]"
