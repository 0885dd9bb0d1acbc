"""How two filings differ: what `compare` finds, for the terminal and the reports to show."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ratefiling.results.reader import FigureKey
from ratefiling.results.record import Record

# Figures that mean the same in any year, from the result back to the data. A tail doesn't: its report may differ.
KEY_QUANTITIES = (
    "indicated_change",
    "filed_change",
    "indication_credibility",
    "permissible_loss_ratio",
    "law_factor",
    "average_trended_loss_ratio",
    "annual_trend",
    "average_loss_ratio",
    "cumulative_factor",
    "loss_cost_multiplier",
    "book_change",
    "book_premium",
    "policies_affected",
    "smallest_policy_change",
    "largest_policy_change",
    "target_multiplier",
)


@dataclass(frozen=True)
class Side:
    name: str  # As the user gave it.
    filing: Record  # Its row of the result table filings.
    change: float | None  # Indicated, in its own market.


@dataclass(frozen=True)
class Step:
    name: str
    points: float
    change: float  # The indicated change after it.
    before: str  # A's inputs, in words.
    after: str
    reason: str
    notes: Sequence[str] = ()  # What had to be merged, or held as it was.


@dataclass(frozen=True)
class Difference:
    """A cell that differs; or, with no column, a row that only one filing has, whose other side is None."""

    table: str
    key: str
    column: str
    before: str | None
    after: str | None

    @property
    def side(self) -> str:
        """The filing that alone has the row, if only one does."""
        return "" if self.column else "B" if self.before is None else "A"


@dataclass(frozen=True)
class FigurePair:
    key: FigureKey
    label: str
    before: float | None
    after: float | None
    decimals: int
    has_moved: bool


@dataclass(frozen=True)
class RatePair:
    class_code: str
    description: str | None
    before: float | None
    after: float | None
    decimals: int


def rate_counts(rates: Sequence[RatePair]) -> tuple[int, int, int]:
    """How many classes both filings have, and how many of those are higher and lower in the second."""
    moves = [rate.after - rate.before for rate in rates if rate.before is not None and rate.after is not None]
    return len(moves), sum(move > 0 for move in moves), sum(move < 0 for move in moves)


@dataclass(frozen=True)
class Comparison:
    first: Side
    second: Side
    steps: Sequence[Step]
    differences: Sequence[Difference]
    figures: Sequence[FigurePair]
    class_rates: Sequence[RatePair]
    is_another_year: bool
    company_rates: Sequence[RatePair]
    distributions: Mapping[str, Sequence[Record]]  # The rows of change_distribution of A and of B.

    @property
    def key_figures(self) -> list[FigurePair]:
        """Of the cumulative factors, those from report 1."""
        found = (pair for pair in self.figures if pair.key.quantity in KEY_QUANTITIES)
        kept = (pair for pair in found if pair.key.quantity != "cumulative_factor" or pair.key.item == "1")
        return sorted(kept, key=lambda pair: (KEY_QUANTITIES.index(pair.key.quantity), pair.key))
