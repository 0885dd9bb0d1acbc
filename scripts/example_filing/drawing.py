"""Random numbers that stay the same in every Python release, and tables to hold them."""

import math
from random import Random
from statistics import NormalDist

from ratefiling.filings.filing import TableData

Cells = tuple[object, ...]


class Draws:
    """Python promises the sequence of random() alone, so every other draw is made from it."""

    def __init__(self, seed: int) -> None:
        self.share = Random(seed).random

    def normal(self) -> float:
        return NormalDist().inv_cdf(self.share())

    def factor(self, spread: float) -> float:
        """Lognormal, with a mean of 1."""
        return math.exp(spread * self.normal() - spread**2 / 2)

    def count(self, mean: float) -> int:
        """Poisson, or for a large mean its normal approximation."""
        if mean > 30:
            return max(0, round(mean + math.sqrt(mean) * self.normal()))
        count, product = 0, self.share()
        while product > math.exp(-mean):
            count, product = count + 1, product * self.share()
        return count


def table(header: str, *rows: Cells) -> TableData:
    return TableData([dict(zip(header.split(), map(str, row), strict=True)) for row in rows])
