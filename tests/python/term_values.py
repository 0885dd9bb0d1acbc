"""Works a bound formula out, which the product never does."""

import math
import operator
import statistics
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

import numpy as np

from ratefiling.derivations.terms import Members, Operation


def exact(number):
    """Without binary noise, so that a tie is a tie."""
    return Decimal(f"{number:.14g}")


def rounded(number, places):
    return float(exact(number).scaleb(int(places)).to_integral_value(ROUND_HALF_UP).scaleb(-int(places)))


def apportion(parts, names, own, places):
    """Largest remainders, so that the parts keep their rounded sum. A tie goes to the last name."""
    units = {name: exact(part).scaleb(int(places)) for name, part in zip(names, parts, strict=True)}
    floors = {name: unit.to_integral_value(ROUND_FLOOR) for name, unit in units.items()}
    spare = exact(sum(units.values())).to_integral_value(ROUND_HALF_UP) - sum(floors.values())
    ranked = sorted(names, key=lambda name: (round(units[name] - floors[name], 8), name), reverse=True)
    return float((floors[own] + (ranked.index(own) < spare)).scaleb(-int(places)))


FUNCTIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "power": math.pow,
    "exp": math.exp,
    "ln": math.log,
    "sqrt": math.sqrt,
    "abs": abs,
    "ceil": lambda number: math.ceil(exact(number)),
    "round": rounded,
    "least": min,
    "greatest": max,
    "min": min,
    "max": max,
    "sum": math.fsum,
    "product": math.prod,
    "avg": statistics.fmean,
    "weighted_avg": statistics.fmean,
    "median": statistics.median,
    "list_median": lambda *numbers: statistics.median(numbers),
    "regr_slope": lambda y, x: statistics.linear_regression(x, y).slope,
    "regr_intercept": lambda y, x: statistics.linear_regression(x, y).intercept,
    "polyfit": lambda y, x, degree, power: np.polynomial.polynomial.polyfit(x, y, degree)[power],
    "apportion": apportion,
    "lookup": lambda limits, results, found: max(r for limit, r in zip(limits, results, strict=True) if limit <= found),
}


def value_of(term):
    if isinstance(term, Members):
        return [value_of(member) for member in term.terms]
    if isinstance(term, Operation):
        return FUNCTIONS[term.function](*map(value_of, term.terms))
    return term.value
