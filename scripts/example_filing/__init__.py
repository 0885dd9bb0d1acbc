"""The made-up filings, drawn from a fixed seed. They are the ones to copy."""

from example_filing.carrier import carrier
from example_filing.class_book import class_book
from example_filing.company import company
from example_filing.drawing import Draws, table
from example_filing.indication import indication, rating_values
from ratefiling.filings.filing import FilingInputs

SEED = 2025


def example() -> FilingInputs:
    book, manual_premiums = class_book(Draws(SEED))
    header = table(
        "state bureau title effective_date",
        ("ZZ", "Made-Up Rating Bureau", "Made-Up Example: January 1, 2025 Rate Filing", "2025-01-01"),
    )
    return FilingInputs(
        "example", {"filing": header, **indication(Draws(SEED), manual_premiums), **rating_values(), **book}
    )


def example_carrier() -> FilingInputs:
    header = table(
        "state bureau filer title effective_date",
        ("ZZ", "Made-Up Rating Bureau", "Made-Up Mutual", "Made-Up Carrier: January 1, 2025 Rate Filing", "2025-01-01"),
    )
    return FilingInputs("example_carrier", {"filing": header, **carrier(Draws(SEED))})


def example_company() -> FilingInputs:
    title = "Made-Up Carrier: January 1, 2025 Adoption of Loss Costs"
    header = table(
        "state bureau filer title effective_date", ("ZY", "Made-Up Council", "Made-Up Casualty", title, "2025-01-01")
    )
    return FilingInputs("example_company", {"filing": header, **company(Draws(SEED))})
