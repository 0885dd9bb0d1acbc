"""A figure's name, and the decimals that it shows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ratefiling.text.numbers import decimals_in, format_number, given_decimals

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
# Quantities whose keys lack the segment that a rounding row may name.
IMPLIED_SEGMENTS = {
    "normalized_frequency": "frequency",
    **dict.fromkeys(
        ["reported_premium", "premium_development_factor", "adjusted_premium", "on_level_premium"], "premium"
    ),
}
BY_TRIANGLE = ("link_ratio", "link_ratio_average", "curve_coefficient", "fitted_link_ratio", "cumulative_factor")
BY_SERIES = ("level_index", "level_product", "level_change_to_current")
BY_GROUP = (
    *("manual_premium", "collected_premium", "collectible_ratio", "collectible_ratio_change", "manual_change"),
    *("expense_allowance", "expected_loss_product", "expected_loss_factor"),
)
SUMMED = (
    *("reported_losses", "ultimate_losses", "adjusted_losses", "loss_ratio", "severity_ratio", "trended_loss_ratio"),
    *("average_loss_ratio", "average_trended_loss_ratio", "law_adjusted_loss_ratio"),
)
RATES = ("indicated_rate", "manual_rate", "class_loss_cost")


def key_name(key: Sequence[str]) -> str:
    """A figure as the commands name it: loss_ratio [medical, 2019, paid]."""
    return f"{key[0]} [{', '.join(filter(None, key[1:]))}]" if any(key[1:]) else key[0]


@dataclass(frozen=True)
class Precision:
    """How many decimals each figure of one filing shows."""

    defaults: Mapping[str, int]  # glossary.display_decimals, by quantity
    rounding: Mapping[tuple[str, str], int]  # inputs.rounding.decimals, by quantity and applies_to ("" for blank)
    printed: Mapping[Key, str]  # reconciliation.published
    rate_decimals: int | None = None  # of inputs.class_book
    bases: Mapping[str, str] = field(default_factory=dict)  # development_factors.basis, by triangle

    def rounded_to(self, key: Key) -> int | None:
        """The decimals that the filing's rounding table gives the figure, if any."""
        quantity, basis, segment, _, item = key
        rule = ROUNDED_AS.get(quantity, quantity)
        if rule == "annual_trend" and item != "base":
            return None  # A break's adjustment is added after the rounding.
        if rule in SUMMED and segment == "total":
            # A total is not rounded again, so it has the decimals of its longest part.
            parts = [places for (name, scope), places in self.rounding.items() if name == rule and scope != "total"]
            return max(parts) if (rule, "") in self.rounding else None
        for scope in (*self._scopes(rule, basis, segment, item), ""):
            if (rule, scope) in self.rounding:
                return self.rounding[rule, scope]
        return None

    def _scopes(self, rule: str, basis: str, segment: str, item: str) -> tuple[str, ...]:
        """What a rounding row may apply to, strongest first, as in the models' calls of carried()."""
        if rule in BY_TRIANGLE:
            return segment, segment.rpartition("_")[0] or segment, basis or self.bases.get(segment, "")
        if rule in BY_SERIES and segment in ("voluntary", "residual"):
            return segment, "premium"
        if rule in BY_GROUP:
            return ()
        return f"{segment}_{item}", IMPLIED_SEGMENTS.get(rule, segment)

    def decimals(self, key: Key, value: float, is_selected: bool = False) -> int:
        if key in self.printed:
            return decimals_in(self.printed[key])
        decimals = self.rate_decimals if key[0] in RATES else self.rounded_to(key)
        decimals = self.defaults[key[0]] if decimals is None else max(decimals, 0)
        if key[0] in ("selected_link_ratio", "tail_factor"):
            # Often an average, which should read the same in both columns.
            decimals = max(decimals, self.rounded_to(("link_ratio_average", *key[1:])) or 0)
        return given_decimals(value, decimals) if is_selected else decimals

    def format(self, key: Key, value: float, is_selected: bool = False) -> str:
        return format_number(value, self.decimals(key, value, is_selected))
