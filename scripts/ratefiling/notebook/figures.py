"""From a quantity and some of its keys to one figure."""

from collections.abc import Mapping
from typing import Any

import pyarrow as pa

from ratefiling.derivations.explain.choosing import single_out
from ratefiling.notebook.problems import InputError, raising_input_errors
from ratefiling.results.reader import FigureKey
from ratefiling.text.spelling import match, suggestion


def find_figure(figures: pa.Table, quantity: str, keys: Mapping[str, object]) -> dict[str, Any]:
    """Its row of the table figures, which is in order of quantity. Arrow's own filters would import pandas."""
    quantities = figures["quantity"].to_pylist()
    known = list(dict.fromkeys(quantities))
    if not (name := match(str(quantity), known)):
        raise InputError(f"The filing has no quantity {quantity!r}. {suggestion(str(quantity), known)}")
    rows: list[dict[str, Any]] = figures.slice(quantities.index(name), quantities.count(name)).to_pylist()
    by_key = {FigureKey(*(row[part] for part in FigureKey._fields)): row for row in rows}
    texts = {key: None if given is None else _as_text(given) for key, given in keys.items()}
    with raising_input_errors():
        return by_key[single_out(by_key, name, texts, is_command=False)]


def _as_text(key: object) -> str:
    """A frame with a blank among its years gives the others as floats."""
    return str(int(key) if isinstance(key, float) and key.is_integer() else key)
