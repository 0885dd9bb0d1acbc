"""Matching names regardless of letter case and spacing."""

import difflib
import re
from collections.abc import Iterable
from functools import lru_cache


@lru_cache(maxsize=4096)
def squashed(text: str) -> str:
    """What is left of a header or keyword for matching. A % stays: it changes what a column means."""
    return re.sub(r"[^\w%]|_", "", text.casefold())


def folded(text: str) -> str:
    """A name of the user's own, such as a segment, in the seeds' spelling."""
    return re.sub(r"\s+", "_", text.strip().lower())


def match(text: str, names: Iterable[str]) -> str | None:
    wanted = squashed(text)
    return next((name for name in names if squashed(name) == wanted), None)


def nearest(text: str, names: Iterable[str], likeness: float = 0.5) -> str | None:
    return next(iter(difflib.get_close_matches(folded(text[:100]), list(names), 1, likeness)), None)


def suggestion(text: str, names: Iterable[str]) -> str:
    known = list(names)
    if near := nearest(text, known):
        return f"Did you mean {near}?"
    if not known:
        return ""
    return f"Use one of: {', '.join(known[:60])}{', ...' if len(known) > 60 else '.'}"
