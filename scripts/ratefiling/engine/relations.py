"""Between the Python models' relations and plain rows."""

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar, get_args, get_type_hints

TYPES = {str: "varchar", int: "integer", float: "double", bool: "boolean"}
Fields = TypeVar("Fields", bound=NamedTuple)


def rows_of(relation: Any) -> list[dict[str, Any]]:
    names = relation.columns
    return [dict(zip(names, row, strict=True)) for row in relation.fetchall()]


def typed_table(session: Any, rows: Iterable[Mapping[str, Any]], /, **columns: type) -> Any:
    """Types are stated, since an empty result has none to guess from. Other keys of a row are left out."""
    # Through JSON, because a frame or an Arrow table makes dbt import pandas, which takes longer than the fits.
    records = json.dumps([{name: row.get(name) for name in columns} for row in rows])
    structure = json.dumps([{name: TYPES[kind] for name, kind in columns.items()}])
    return session.sql(f"select unnest(from_json_strict(?, '{structure}'), max_depth := 2)", params=[records])


def in_decimals(kind: type[Fields], row: Mapping[str, Any]) -> Fields:
    """A row as a record of decimals. A double is sure of 15 digits, so these are the numbers as they were written."""
    cells = (row[name] for name in kind._fields)
    return kind._make(Decimal(f"{cell:.15g}") if isinstance(cell, float) else cell for cell in cells)


def in_doubles(record: NamedTuple) -> dict[str, Any]:
    return {name: float(cell) if isinstance(cell, Decimal) else cell for name, cell in record._asdict().items()}


def columns_of(kind: type[NamedTuple]) -> dict[str, type]:
    """The columns of in_doubles for such a record, as typed_table takes them."""
    types = {name: (get_args(hint) or [hint])[0] for name, hint in get_type_hints(kind).items()}
    return {name: float if each is Decimal else each for name, each in types.items()}
