"""Figures as the exhibits show them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

Key = tuple[str, str, str, str, str]  # quantity, basis, segment, year, item

# Quantities with no rounding of their own, and the one whose rounding they follow.
ROUNDED_AS = {
    "call_ratio": "link_ratio",
    "bridge_ratio": "link_ratio",
    "tail_ratio": "link_ratio",
    **{f"{kind}_ratio_average_{n}yr": "link_ratio_average" for kind in ("link", "bridge", "tail") for n in range(2, 6)},
    "experience_change": "indicated_change",
    "filed_change": "indicated_change",
    "selected_collectible_ratio": "collectible_ratio",
    "offset_manual_change": "manual_change",
    "approved_level_factor": "expected_loss_factor",
    "approved_expected_loss_factor": "expected_loss_factor",
}
RATES = ("indicated_rate", "manual_rate", "class_loss_cost")


def format_number(value: float, decimals: int) -> str:
    """With thousands separators, rounded half up with the same allowance for noise as the models' round_half_up."""
    return f"{_rounded(value, decimals):,.{decimals}f}"


def _rounded(value: float, decimals: int) -> float:
    scale = 10.0**decimals
    scaled = abs(value) * scale
    units = math.floor(scaled + 0.5 + min(scaled * 1e-15 + 1e-9, 1e-2))
    return (-units if value < 0 else units) / scale


def format_change(factor: float, decimals: int = 2) -> str:
    """A factor as a signed percentage: 0.9401 is -5.99%."""
    # The factor is rounded first, so that the two agree on a tie: 0.85835 is 0.8584 and -14.16%.
    text = format_number((_rounded(factor, decimals + 2) - 1) * 100, decimals)
    return f"+{text}%" if factor > 1 and text.strip("0.") else f"{text}%"


def decimals_in(text: str) -> int:
    return len(text.partition(".")[2])


def given_decimals(value: float, at_least: int = 0) -> int:
    """Enough decimals to show an input or a selection as it was given."""
    return max(at_least, decimals_in(f"{value:.10f}".rstrip("0")))


@dataclass(frozen=True)
class Precision:
    """How many decimals each figure of one filing shows."""

    defaults: Mapping[str, int]  # glossary.display_decimals, by quantity
    rounding: Mapping[tuple[str, str], int]  # inputs.rounding.decimals, by quantity and applies_to ("" for blank)
    printed: Mapping[Key, str]  # reconciliation.published
    rate_decimals: int | None = None  # of inputs.class_book

    def rounded_to(self, key: Key) -> int | None:
        """The decimals that the filing's rounding table gives the figure, if any."""
        quantity, basis, segment, _, item = key
        rule = ROUNDED_AS.get(quantity, quantity)
        # A row for a triangle wins over one for its segment, then its basis.
        triangle_segment = segment.removesuffix("_paid").removesuffix("_incurred")
        for scope in (f"{segment}_{item}", segment, triangle_segment, basis, ""):
            if (rule, scope) in self.rounding:
                return self.rounding[rule, scope]
        return None

    def decimals(self, key: Key, value: float, is_selected: bool = False) -> int:
        if key in self.printed:
            return decimals_in(self.printed[key])
        decimals = self.rate_decimals if key[0] in RATES else self.rounded_to(key)
        decimals = self.defaults[key[0]] if decimals is None else max(decimals, 0)
        return given_decimals(value, decimals) if is_selected else decimals

    def format(self, key: Key, value: float, is_selected: bool = False) -> str:
        return format_number(value, self.decimals(key, value, is_selected))
