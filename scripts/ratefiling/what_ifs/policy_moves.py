"""How a carrier's multiplier and the changes of its policies differ between two filings, for the terminal."""

from collections.abc import Mapping, Sequence

from ratefiling.results.comparison import FigurePair
from ratefiling.results.record import Record
from ratefiling.text.numbers import format_change, format_number
from ratefiling.what_ifs.columns import aligned

MASKED = "The proposed multiplier is given, so the formula's moves no rate. To use that, add --set multiplier=off."
# By quantity and item, with the places that are shown; none for a change.
LINES = {
    ("loss_cost_multiplier", "proposed"): ("Proposed multiplier", 3),
    ("book_change", ""): ("Book change", None),
    ("policies_affected", ""): ("Policies affected", 0),
    ("smallest_policy_change", ""): ("Smallest change", None),
    ("largest_policy_change", ""): ("Largest change", None),
    ("target_multiplier", ""): ("Target multiplier", 3),
}


def policy_lines(
    figures: Sequence[FigurePair], books: Mapping[str, Sequence[Record]], names: Sequence[str]
) -> list[str]:
    """`books` has each side's rows of change_distribution, and `names` heads the two columns."""
    pairs = {(pair.key.quantity, pair.key.item): pair for pair in figures}
    rows = [
        (label, *(_shown(value, places) for value in (pairs[key].before, pairs[key].after)))
        for key, (label, places) in LINES.items()
        if key in pairs
    ]
    counts = [{row.band: f"{row.policies:,}" for row in bands} for bands in books.values()]
    every = sorted((row for bands in books.values() for row in bands if row.policies), key=lambda row: row.position)
    if every:
        rows.append(("Policies by change:", "", ""))
        rows += [(band, *(side.get(band, "") for side in counts)) for band in dict.fromkeys(row.band for row in every)]
    return aligned([("", *names), *rows], "<>>") if rows else []


def is_masked(figures: Sequence[FigurePair]) -> bool:
    moved = {pair.key.quantity for pair in figures if pair.has_moved and pair.key.item == "proposed"}
    return "formula_multiplier" in moved and "loss_cost_multiplier" not in moved


def _shown(value: float | None, places: int | None) -> str:
    return "" if value is None else format_change(value) if places is None else format_number(value, places)
