"""Between the Python models' relations and plain rows."""

from collections.abc import Iterable, Mapping
from typing import Any

import pyarrow as pa

TYPES = {str: pa.string(), int: pa.int32(), float: pa.float64(), bool: pa.bool_()}


def rows_of(relation: Any) -> list[dict[str, Any]]:
    names = relation.columns
    return [dict(zip(names, row, strict=True)) for row in relation.fetchall()]


def typed_table(rows: Iterable[Mapping[str, Any]], **columns: type) -> pa.Table:
    """Types are stated, since an empty result has none to guess from. Other keys of a row are left out."""
    return pa.Table.from_pylist(list(rows), pa.schema([(name, TYPES[kind]) for name, kind in columns.items()]))
