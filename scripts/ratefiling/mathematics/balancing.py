"""From proposed pure premiums to manual rates that stay within their limits and add up to the target change.

The arithmetic is decimal: a rate on a half cent, or a change on the edge of its tolerance, must fall the right way.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Decimal, localcontext
from functools import cache
from typing import NamedTuple

ZERO, ONE = Decimal(0), Decimal(1)
FOUR_PLACES, TWO_PLACES = Decimal("0.0001"), Decimal("0.01")
NO_LIMIT = Decimal("Infinity")
# The rate corrections that the search may choose, in ten-thousandths, from 1 outward.
UPWARD, DOWNWARD = range(10_000, 100_001), range(10_000, 0, -1)


class BalancingScope(NamedTuple):
    """The settings of the classes that are balanced together. Only a scope with no current rate may lack a target."""

    target_change: Decimal | None
    swing_limit: Decimal
    balance_tolerance: Decimal
    pure_premium_correction: Decimal
    expense_multiplier: Decimal
    benefit_factor: Decimal
    rate_decimals: int
    selected_correction: Decimal | None = None


class RatedClass(NamedTuple):
    class_code: str
    test_exposure: Decimal
    proposed_pure_premium: Decimal
    off_balance_factor: Decimal
    current_rate: Decimal | None
    selected_rate: Decimal | None = None
    is_non_reviewed: bool = False
    reference_weight: Decimal = ZERO
    reference_pure_premium: Decimal = ZERO
    differential: Decimal = ONE


class Rate(NamedTuple):
    class_code: str
    composite_multiplier: Decimal
    unrounded_rate: Decimal
    indicated_rate: Decimal
    lower_limit: Decimal | None
    upper_limit: Decimal | None
    binding_limit: str | None
    limited_rate: Decimal  # The manual rate, unless one is selected.
    manual_rate: Decimal


class Balance(NamedTuple):
    rate_correction: Decimal
    searched_correction: Decimal  # The rate correction, unless one is selected.
    lowest_change: Decimal | None
    highest_change: Decimal | None
    current_premium: Decimal
    proposed_premium: Decimal
    achieved_change: Decimal | None
    shortfall: Decimal | None
    is_balanced: bool


def balance(scope: BalancingScope, classes: Sequence[RatedClass]) -> tuple[Balance, list[Rate]]:
    with localcontext(prec=120, rounding=ROUND_HALF_UP):
        pricing = _Pricing(scope, classes)
        current = sum((each.test_exposure * each.current_rate for each in classes if each.current_rate), ZERO)
        target, allowed = pricing.target * current, scope.balance_tolerance * current
        searched = _closest_correction(lambda correction: pricing.premium(correction) - target, allowed)
        correction = searched if scope.selected_correction is None else scope.selected_correction
        proposed = pricing.premium(correction)
        has_target = scope.target_change is not None
        proof = Balance(
            rate_correction=correction,
            searched_correction=searched,
            lowest_change=pricing.lowest_change if has_target else None,
            highest_change=pricing.highest_change if has_target else None,
            current_premium=current,
            proposed_premium=proposed,
            achieved_change=proposed / current if current else None,
            shortfall=(target - proposed) / current if current else None,
            is_balanced=abs(proposed - target) <= allowed,
        )
        return proof, pricing.rates(correction)


def _closest_correction(excess_at: Callable[[Decimal], Decimal], allowed: Decimal) -> Decimal:
    """1 if that balances. Otherwise the correction that comes closest, and of several the one nearest 1."""
    excess_at = cache(excess_at)
    if abs(excess_at(ONE)) <= allowed:
        return ONE
    steps, direction = (UPWARD, 1) if excess_at(ONE) < 0 else (DOWNWARD, -1)

    def overshoot(step: int) -> Decimal:
        """Starts below 0 and never falls along the steps, since premium never falls as the correction rises."""
        return direction * excess_at(step * FOUR_PLACES)

    crossing = bisect_left(steps, ZERO, key=overshoot)
    short = overshoot(steps[crossing - 1])
    if crossing < len(steps) and overshoot(steps[crossing]) < -short:
        return steps[crossing] * FOUR_PLACES
    return steps[bisect_left(steps, short, key=overshoot)] * FOUR_PLACES


class _Terms(NamedTuple):
    """What doesn't change during the search. The indicated rate is `moving` x the composite multiplier + `fixed`."""

    rated: RatedClass
    group_factor: Decimal
    moving: Decimal
    fixed: Decimal
    lower: Decimal
    upper: Decimal


class _Pricing:
    """The rates of a scope at any rate correction."""

    def __init__(self, scope: BalancingScope, classes: Sequence[RatedClass]) -> None:
        self.target = scope.target_change or ZERO
        self.lowest_change = max(ZERO, (self.target - scope.swing_limit).quantize(TWO_PLACES))
        self.highest_change = (self.target + scope.swing_limit).quantize(TWO_PLACES)
        self._unit = ONE.scaleb(-scope.rate_decimals)
        self._multiplier = scope.pure_premium_correction * scope.expense_multiplier * scope.benefit_factor
        self._terms = [self._terms_of(each) for each in classes]
        self._group_factors = {each.group_factor for each in self._terms}

    def _terms_of(self, rated: RatedClass) -> _Terms:
        current, group_factor = rated.current_rate, rated.off_balance_factor * rated.differential
        if current is None:
            return _Terms(rated, group_factor, rated.proposed_pure_premium, ZERO, ZERO, NO_LIMIT)
        moving, fixed = rated.proposed_pure_premium, ZERO
        if rated.is_non_reviewed:
            moving = rated.reference_weight * rated.reference_pure_premium
            fixed = (1 - rated.reference_weight) * current * self.target
        return _Terms(rated, group_factor, moving, fixed, current * self.lowest_change, current * self.highest_change)

    def _priced(self, correction: Decimal) -> list[tuple[RatedClass, Decimal, Decimal, Decimal, Decimal]]:
        """Each class with its composite multiplier and its indicated, limited and manual rates."""
        composites = {own: (self._multiplier * own * correction).quantize(FOUR_PLACES) for own in self._group_factors}
        priced = []
        for rated, group_factor, moving, fixed, lower, upper in self._terms:
            composite = composites[group_factor]
            indicated = moving * composite + fixed
            limited = (lower if indicated < lower else upper if indicated > upper else indicated).quantize(self._unit)
            manual = limited if rated.selected_rate is None else rated.selected_rate
            priced.append((rated, composite, indicated, limited, manual))
        return priced

    def premium(self, correction: Decimal) -> Decimal:
        """Of the classes that have a current rate to compare with."""
        priced = self._priced(correction)
        return sum((rated.test_exposure * manual for rated, _, _, _, manual in priced if rated.current_rate), ZERO)

    def rates(self, correction: Decimal) -> list[Rate]:
        rates = []
        for terms, priced in zip(self._terms, self._priced(correction), strict=True):
            rated, composite, indicated, limited, manual = priced
            lower, upper = (terms.lower, terms.upper) if rated.current_rate else (None, None)
            passed = "lower" if indicated < terms.lower else "upper" if indicated > terms.upper else None
            binding = passed if rated.selected_rate is None else None
            shown = indicated.quantize(self._unit)
            rates.append(Rate(rated.class_code, composite, indicated, shown, lower, upper, binding, limited, manual))
        return rates
