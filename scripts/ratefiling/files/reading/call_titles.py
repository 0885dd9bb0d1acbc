"""What the rows above a table of call data say about it."""

import re
from collections.abc import Sequence, Set
from dataclasses import replace

from ratefiling.files.reading.call_headers import Labels
from ratefiling.files.reading.dates import read_date
from ratefiling.files.reading.grid import Unreadable
from ratefiling.files.reading.numbers import refuse_scale

KINDS = {"paid", "incurred"}
VALUED = re.compile(r"\b(?:as of|as at|valued(?: at)?) ([0-9]+[-/][0-9]+[-/][0-9]+|[a-z]+\.? [0-9]+,? [0-9]{4})")


def is_note(title: str) -> bool:
    """A note belongs to the table above it."""
    return bool(re.match(r"\W*(notes?|source)\b", title, re.IGNORECASE))


def refuse_other_amounts(titles: Sequence[str]) -> None:
    """Such a table has the shape of call data, and would give a wrong number."""
    text = " ".join(titles).lower()
    refuse_scale(text)
    found = re.search(r"\b(incremental|counts?)\b", text)
    if not found and not _named(KINDS, text):
        found = re.search(r"\b(case reserves?|outstanding|unpaid)\b", text)
    if found:
        raise Unreadable(
            f"The title says {found[0]!r}, but call data are cumulative premium, paid losses or incurred losses.",
            "Give those amounts under a title that says so, or move this table to a file or sheet that starts with _.",
        )


def valuation_in(titles: Sequence[str]) -> int | None:
    """The year end at which a triangle by age was valued, if its title gives one."""
    days = []
    for text in VALUED.findall(" ".join(titles).lower()):
        try:
            days.append(read_date(text))
        except Unreadable:
            continue
    # Another day is more likely that of a law or a printout.
    if quarter := next((day for day in days if day[5:] in ("03-31", "06-30", "09-30")), None):
        raise Unreadable(f"The title's valuation {quarter} is not a year end.", "Give amounts valued at December 31.")
    return max((int(day[:4]) for day in days if day.endswith("-12-31")), default=None)


def labels_of(titles: Sequence[str], segments: Set[str], named: Labels, earlier: Labels) -> Labels:
    """`named` is what the file's or sheet's name says. A table with no title of its own continues the one above."""
    text = re.sub(r"\b(not|non|un)[ -]adjusted", "reported", "\n".join(titles).lower())
    own = _labels_in(text, segments)
    segment, _, kind = named.triangle.rpartition("_")
    for in_name, in_title in (
        (named.basis, {own.basis} - {""}),
        (named.triangle, {own.triangle} - {""}),
        (kind, _named(KINDS, text)),
        # A word such as "losses" may be a segment's name, and is in any title.
        (segment if segment in segments else "", _named(segments - {"loss", "losses"}, text)),
    ):
        if in_name and in_title and in_name not in in_title:
            raise Unreadable(f"The title says {min(in_title)}, but the name says {in_name}.", "Correct one of them.")
    # The bureaus title the total of the segments just "Incurred losses".
    if not own.triangle and len(segments) > 1 and (bare := re.search(r"(?m)^\W*(paid|incurred) losses", text)):
        own = replace(own, triangle=f"total_{bare[1]}")
    is_new = (
        own.triangle
        or re.search("paid|incurred", text)
        or any(not earlier.triangle.startswith(f"{each}_") for each in _named(segments, text))
    )
    above = Labels() if is_new else earlier
    return Labels(named.basis or own.basis or above.basis, named.triangle or own.triangle or above.triangle)


def _labels_in(text: str, segments: Set[str]) -> Labels:
    """The basis and the triangle that the titles name, where they name just one."""
    of = _named(segments, text) or _named({"total"}, text)
    triangles = {f"{segment}_{kind}" for segment in of for kind in _named(KINDS, text)}
    triangles |= {*re.findall(r"(?m)^\w+_(?:paid|incurred)$", text), *_named({"premium"}, text)}
    bases = _named({"reported", "adjusted"}, text)
    if len(triangles) > 1 or len(bases) > 1:
        choices = " and ".join(sorted(triangles if len(triangles) > 1 else bases))
        raise Unreadable(f"The title above this header names both {choices}.", "Name only this table's in its title.")
    return Labels("".join(bases), "".join(triangles))


def _named(words: Set[str], text: str) -> set[str]:
    spaced = f"_{re.sub('[^a-z0-9]+', '_', text)}_"
    found = {word for word in words if f"_{word}_" in spaced}
    return {word for word in found if not any(word != other and word in other for other in found)}
