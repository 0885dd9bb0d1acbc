"""One line of a review, and the words that label it."""

from dataclasses import dataclass, field

from ratefiling.filings.filing import InputRow
from ratefiling.what_ifs.variants import Changes


@dataclass(frozen=True)
class Alternative:
    name: str  # Becomes the alternative_id.
    topic: str
    label: str
    changes: Changes = field(default_factory=dict)
    obstacle: str = ""  # Why it can't be tried, where no rule of the models would say so.


def report_words(selection: InputRow) -> str:
    first, last = selection["first_report"], selection["last_report"]
    return f"report {first}" if first == last else f"reports {first} to {last}"


def window_words(periods: str) -> str:
    return f"{periods}-year" if periods else "all-year"
