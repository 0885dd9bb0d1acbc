"""From a quantity and some of its keys to one figure."""

from collections.abc import Mapping
from typing import Any

import pyarrow as pa

from ratefiling.notebook.problems import InputError
from ratefiling.text.spelling import match, suggestion

KEYS = ("basis", "segment", "year", "item")
MOST_CHOICES = 20


def find_figure(figures: pa.Table, quantity: str, keys: Mapping[str, object]) -> dict[str, Any]:
    """Its row of the table figures, which is in order of quantity. Arrow's own filters would import pandas."""
    quantities = figures["quantity"].to_pylist()
    known = list(dict.fromkeys(quantities))
    if not (name := match(str(quantity), known)):
        raise InputError(f"The filing has no quantity {quantity!r}. {suggestion(str(quantity), known)}")
    rows: list[dict[str, Any]] = figures.slice(quantities.index(name), quantities.count(name)).to_pylist()
    for key in KEYS:
        if (given := keys[key]) is not None:
            text = _as_text(given)
            # Only words are matched loosely: a credibility of 0.10 is not class 010.
            is_words = any(map(str.isalpha, text))
            choices = _choices(rows, key)
            wanted = text if text in choices or not is_words else match(text, choices)
            if wanted not in choices:
                remedy = f"Use one of: {_listed(choices)}." if any(choices) else f"Leave {key} out."
                raise InputError(f"{name} has no {key} {given!r}. {remedy}")
            rows = [row for row in rows if row[key] == wanted]
    # A key left out means a blank where there is one, as the year does for a sum of all years.
    rows = [row for row in rows if not any(row[key] for key in KEYS if keys[key] is None)] or rows
    if len(rows) > 1:
        lines = "".join(f"\n  {key}: {_listed(found)}" for key in KEYS if len(found := _choices(rows, key)) > 1)
        raise InputError(f"{name} has {len(rows):,} figures. Choose one with:{lines}")
    return rows[0]


def _as_text(key: object) -> str:
    """A frame with a blank among its years gives the others as floats."""
    return str(int(key) if isinstance(key, float) and key.is_integer() else key)


def _choices(rows: list[dict[str, Any]], key: str) -> list[str]:
    return sorted({row[key] for row in rows}, key=lambda text: text.zfill(10) if text.isdecimal() else text)


def _listed(choices: list[str]) -> str:
    more = f" and {len(choices) - MOST_CHOICES:,} more" if len(choices) > MOST_CHOICES else ""
    return ", ".join(map(repr, choices[:MOST_CHOICES])) + more
