"""The least-squares fits of development and trend."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

# A selection at or below this has no usable logarithm of its development.
NO_DEVELOPMENT = 1.00001


class NoFit(ValueError):
    """The points can't support the curve. The message says why, as a clause."""


def link_ratio_curve(reports: Sequence[int], averages: Sequence[float], degree: int) -> list[float]:
    """The coefficients of 1, 1/x, ..., 1/x^degree that fit the link ratios less one."""
    return _polynomial(1 / np.asarray(reports, dtype=float), np.asarray(averages) - 1, degree)


def tail_curve(
    shape: str, reports: Sequence[int], selections: Sequence[float], extended: Sequence[int]
) -> tuple[float, float, float]:
    """An exponential or inverse power curve's intercept and slope, and the product of its extended link ratios."""
    developing = np.asarray(selections) > NO_DEVELOPMENT
    if developing.sum() < 2:
        raise NoFit(f"it needs at least 2 points above {NO_DEVELOPMENT} and has {developing.sum()}")
    scale = np.log if shape == "inverse_power" else np.positive
    x, y = scale(np.asarray(reports)[developing]), np.log(np.asarray(selections)[developing] - 1)
    intercept, slope = _polynomial(x, y, 1)
    # Equal selections have a slope of 0, give or take noise.
    if slope > -1e-12:
        raise NoFit("the curve rises or is flat, so development would never end")
    with np.errstate(over="ignore"):
        return intercept, slope, float(np.prod(1 + np.exp(intercept + slope * scale(np.asarray(extended)))))


def exponential_trend(years: Sequence[int], observations: Sequence[float]) -> tuple[float, float]:
    """The a and b of a x b^year, fitted to the logarithms of positive observations."""
    intercept, slope = _polynomial(years, np.log(observations), 1)
    return float(np.exp(intercept)), float(np.exp(slope))


def r_squared(years: Sequence[int], observations: Sequence[float]) -> float | None:
    """Of that fit. None where the observations are all equal, give or take noise."""
    logarithms = np.log(observations)
    return float(np.corrcoef(years, logarithms)[0, 1] ** 2) if np.ptp(logarithms) > 1e-12 else None


def _polynomial(x: ArrayLike, y: ArrayLike, degree: int) -> list[float]:
    design = np.vander(np.asarray(x, dtype=float), degree + 1, increasing=True)
    if len(design) <= degree:
        raise NoFit(f"it needs at least {degree + 1} points and has {len(design)}")
    # High powers of 1/x are nearly collinear, so scale the columns and solve by SVD.
    norms = np.linalg.norm(design, axis=0)
    solution, _, rank, _ = np.linalg.lstsq(design / norms, np.asarray(y, dtype=float))
    if rank <= degree:
        raise NoFit(f"its points are too alike for degree {degree}")
    return [float(value) for value in solution / norms]
