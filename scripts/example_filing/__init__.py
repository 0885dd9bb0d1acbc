"""A made-up state, drawn from a fixed seed. It is the filing that a new state copies."""

from example_filing.class_book import class_book
from example_filing.drawing import Draws, table
from example_filing.indication import indication, rating_values
from ratefiling.filings.filing import Filing

SEED = 2025


def example() -> Filing:
    book, manual_premiums = class_book(Draws(SEED))
    header = table(
        "state bureau title effective_date",
        ("ZZ", "Made-Up Rating Bureau", "Made-Up Example: January 1, 2025 Rate Filing", "2025-01-01"),
    )
    return Filing("example", {"filing": header, **indication(Draws(SEED), manual_premiums), **rating_values(), **book})
