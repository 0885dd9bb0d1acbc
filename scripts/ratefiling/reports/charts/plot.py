"""A plotting area. Matplotlib's Axes, with their ticks, take three times as long to draw as these plain artists."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox, BboxTransform, IdentityTransform

from ratefiling.reports.charts.canvas import FAINT, QUIET, WIDTH, clipped
from ratefiling.text.numbers import MINUS, format_number, given_decimals
from ratefiling.text.words import percent

Point = tuple[float, float]


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    labels: Mapping[Any, str]


def number_scale(values: Iterable[float], margin: float = 0.08, are_changes: bool = False, ticks: int = 5) -> Scale:
    """Changes are factors, labelled as percentages."""
    values = list(values)
    room = (max(values) - min(values)) * margin
    room = room if room > 1e-7 else 0.01
    low, high = min(values) - room, max(values) + room
    places = [float(at) for at in MaxNLocator(ticks, steps=[1, 2, 5, 10]).tick_values(low, high) if low <= at <= high]
    decimals = max(map(given_decimals, places))
    if are_changes:
        return Scale(low, high, {at: percent(at, max(decimals - 2, 0)) for at in places})
    return Scale(low, high, {at: format_number(at, decimals).replace("-", MINUS) for at in places})


def step_scale(values: Sequence[int], labels: int = 12) -> Scale:
    """Years or reports."""
    first, last = min(values), max(values)
    return Scale(first - 0.5, last + 0.5, {at: str(at) for at in range(first, last + 1, (last - first) // labels + 1)})


def name_scale(names: Sequence[str], every: int = 1) -> Scale:
    return Scale(-0.6, len(names) - 0.4, {at: names[at] for at in range(0, len(names), every)})


class Plot:
    def __init__(
        self,
        figure: Figure,
        x: Scale,
        y: Scale,
        left: float = 44,
        right: float = 8,
        top: float = 24,
        bottom: float = 20,
    ) -> None:
        self._figure, self.x, self.y = figure, x, y
        frame = Bbox.from_extents(left, bottom, WIDTH - right, figure.get_figheight() * 72 - top)
        self._to_points = BboxTransform(Bbox.from_extents(x.low, y.low, x.high, y.high), frame)
        self.rules([((x.low, at), (x.high, at)) for at in y.labels], FAINT, zorder=0)
        self.rules([((x.low, y.low), (x.high, y.low))], QUIET)
        for at, label in y.labels.items():
            self.text((x.low, at), label, (-5, -3), ha="right", color=QUIET)
        for at, label in x.labels.items():
            for row, line in enumerate(label.split("\n")):
                self.text((at, y.low), line, (0, -13 - 11 * row), color=QUIET)

    def line(self, points: Mapping[Any, float], **style: Any) -> Line2D:
        line = Line2D(list(points), list(points.values()), transform=self._to_points, **style)
        self._figure.add_artist(line)
        return line

    def rules(self, ends: Sequence[tuple[Point, Point]], colour: str, **style: Any) -> None:
        self._figure.add_artist(LineCollection(ends, colors=colour, linewidths=0.7, transform=self._to_points, **style))

    def bars(self, corners: Sequence[tuple[Point, Point]], colours: str | Sequence[str]) -> None:
        shapes = [[(x0, y0), (x1, y0), (x1, y1), (x0, y1)] for (x0, y0), (x1, y1) in corners]
        self._figure.add_artist(PolyCollection(shapes, facecolors=colours, linewidths=0, transform=self._to_points))

    def text(self, point: Point, text: str, offset: Point = (0, 4), ha: Any = "center", **style: Any) -> None:
        x, y = self._to_points.transform(point) + offset
        self._figure.add_artist(Text(x, y, text, horizontalalignment=ha, transform=IdentityTransform(), **style))

    def height(self, low: float, high: float) -> float:
        """In points, between two values."""
        return float(self._to_points.transform((0, high))[1] - self._to_points.transform((0, low))[1])

    def title(self, text: str) -> None:
        self.text((self.x.low, self.y.high), clipped(text, 30), ha="left", color=QUIET, fontweight="bold")


def panel_margins(count: int, height: float) -> list[dict[str, float]]:
    """For small plots in rows, beneath a legend."""
    across = panels_across(count)
    down, width = -(-count // across), WIDTH / across
    return [
        {
            "left": column * width + 40,
            "right": (across - 1 - column) * width + 8,
            "top": row * height + 36,
            "bottom": (down - 1 - row) * height + 20,
        }
        for row, column in (divmod(position, across) for position in range(count))
    ]


def panels_across(count: int) -> int:
    return 2 if count == 4 else min(count, 3)


def panels_height(count: int, height: float) -> float:
    return -(-count // panels_across(count)) * height + 14
