"""A chart of points and a curve, in which a point may be clicked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ratefiling.reports.charts.plot import Scale, number_scale, step_scale
from ratefiling.workbench.screens.parts import Action


@dataclass(frozen=True)
class DotChart:
    title: str
    caption: str
    points: Mapping[int, float]
    filled: frozenset[int]
    curve: Mapping[int, float]
    moves: Mapping[int, Action] = field(default_factory=dict)

    @cached_property
    def across(self) -> Scale:
        return step_scale([*self.points, *self.curve], 16)

    @cached_property
    def up(self) -> Scale:
        return number_scale([*self.points.values(), *self.curve.values()])

    def x(self, step: float) -> float:
        return round(60 + 730 * (step - self.across.low) / (self.across.high - self.across.low), 1)

    def y(self, value: float) -> float:
        return round(185 - 180 * (value - self.up.low) / (self.up.high - self.up.low), 1)
