"""Charts of price changes: what drives one, how they ran over time, by class, and under alternatives."""

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ratefiling.reports.charts.canvas import BLUE, FAINT, INK, ORANGE, PALE, QUIET, add_legend, chart, swatch
from ratefiling.reports.charts.plot import Plot, Scale, name_scale, number_scale, panel_margins, panels_height
from ratefiling.reports.document import Chart, Number
from ratefiling.text.words import percent


def waterfall(steps: Sequence[tuple[str, float, float]], indicated: float, note: str = "") -> Chart:
    """Each step is a driver's name, its factor and the running change."""
    names = [name.replace(" ", "\n", 1) for name, _, _ in steps] + ["Indicated\nchange"]
    ends = [running for _, _, running in steps] + [indicated]
    starts = [1.0, *ends[:-2], 1.0]
    factors = [factor for _, factor, _ in steps] + [ends[-1]]

    def draw(figure: Figure) -> None:
        plot = Plot(figure, name_scale(names), number_scale([1, *ends], 0.16, are_changes=True), top=4, bottom=30)
        colours = [ORANGE if factor > 1 else PALE for factor in factors[:-1]] + [BLUE]
        plot.bars([((at - 0.3, starts[at]), (at + 0.3, end)) for at, end in enumerate(ends)], colours)
        plot.rules([((at - 0.3, end), (at + 1.3, end)) for at, end in enumerate(ends[:-1])], QUIET)
        plot.rules([((plot.x.low, 1), (plot.x.high, 1))], INK)
        for at, factor in enumerate(factors):
            weight = "bold" if at == len(steps) else "normal"
            low, high = sorted((starts[at], ends[at]))
            # Beneath the bar where the zero line would strike through it.
            is_beneath = high < 1 and plot.height(high, 1) < 13
            place, offset = (low, -11) if is_beneath else (high, 4)
            plot.text((at, place), percent(factor), (0, offset), fontweight=weight)

    caption = "Each bar starts where the last one ends. The percentages compound; they do not add."
    return chart("What drives the indication", f"{caption} {note}".strip(), 185, draw)


def history_chart(dates: Sequence[str], changes: Mapping[str, Sequence[float]]) -> Chart:
    """The indicated change at each date and, where they differ, the filed one."""
    colours = dict(zip(changes, (BLUE, PALE), strict=False))

    def draw(figure: Figure) -> None:
        values = [1, *(factor for factors in changes.values() for factor in factors)]
        plot = Plot(figure, name_scale(dates, len(dates) // 9 + 1), number_scale(values, 0.2, are_changes=True))
        width = 0.5 / len(changes)
        for position, (name, factors) in enumerate(changes.items()):
            bars = [(at - 0.25 + position * width, factor) for at, factor in enumerate(factors)]
            plot.bars([((left, 1), (left + width, factor)) for left, factor in bars], colours[name])
            for left, factor in bars if len(values) < 10 else []:
                plot.text((left + width / 2, factor), percent(factor), (0, 4 if factor >= 1 else -11))
        plot.rules([((plot.x.low, 1), (plot.x.high, 1))], INK)
        add_legend(figure, {name: swatch(colour) for name, colour in colours.items()})

    return chart("Change by effective date", "Only the filings of this run are shown.", 155, draw)


@dataclass(frozen=True)
class Spread:
    """The class changes of one balancing scope."""

    changes: Sequence[float]
    limited_changes: Sequence[float]
    limits: tuple[float, float]
    target: float


def class_change_chart(scopes: Mapping[str, Spread]) -> Chart:
    def draw(figure: Figure) -> None:
        for (name, spread), margins in zip(scopes.items(), panel_margins(len(scopes), 170), strict=True):
            x = number_scale(
                [*spread.changes, *spread.limits], 0.07, are_changes=True, ticks=10 if len(scopes) < 2 else 4
            )
            # Each limit falls in the middle of a bar, so that the classes held at it stay together.
            width = max(spread.limits[1] - spread.limits[0], (x.high - x.low) / 3) / 20
            start = spread.limits[0] - width * (numpy.ceil((spread.limits[0] - x.low) / width - 0.5) + 0.5)
            edges = numpy.arange(start, x.high + width, width)
            counts = [numpy.histogram(changes, edges)[0] for changes in (spread.changes, spread.limited_changes)]
            y = number_scale([0, max(*counts[0], 4) * 1.05], 1e-6, ticks=4)
            plot = Plot(figure, x, y, **margins)
            plot.title(name)
            for heights, colour in zip(counts, (PALE, ORANGE), strict=True):
                bars = [(edge, int(count)) for edge, count in zip(edges, heights, strict=False) if count]
                plot.bars([((edge + width * 0.06, 0), (edge + width * 0.94, count)) for edge, count in bars], colour)
            plot.rules([((limit, 0), (limit, y.high)) for limit in spread.limits], INK, linestyles="dashed")
            plot.rules([((spread.target, 0), (spread.target, y.high))], BLUE)
        entries = {"Classes": swatch(PALE)}
        if any(spread.limited_changes for spread in scopes.values()):
            entries["Held at a limit"] = swatch(ORANGE)
        entries["Swing limits"] = Line2D([], [], color=INK, linestyle="dashed", linewidth=0.7)
        add_legend(figure, {**entries, "Target change": Line2D([], [], color=BLUE, linewidth=0.7)})

    caption = "The number of classes by change in manual rate. A new class has no change, and is left out."
    return chart("Class changes against the swing limits", caption, panels_height(len(scopes), 170), draw)


def review_chart(effects: Sequence[tuple[str, float, bool]], caption: str) -> Chart:
    """Each effect is a label, its points and whether it is a judgement, in the order to show."""
    labels = [textwrap.wrap(" ".join(label.split()), 72, max_lines=2, placeholder=" …") for label, _, _ in effects]
    heights = [4 + 10 * len(lines) for lines in labels]
    middles = numpy.cumsum(heights) - numpy.divide(heights, 2)

    def draw(figure: Figure) -> None:
        x = number_scale([0, *(points for _, points, _ in effects)], 0.24)
        plot = Plot(figure, x, Scale(sum(heights) + 1, -1, {}), left=370, top=20)
        plot.rules([((at, plot.y.low), (at, plot.y.high)) for at in x.labels], FAINT, zorder=0)
        colours = [ORANGE if is_judgement else PALE for _, _, is_judgement in effects]
        bars = [(at, points) for at, (_, points, _) in zip(middles, effects, strict=True)]
        plot.bars([((0, at - 5), (points, at + 5)) for at, points in bars], colours)
        plot.rules([((0, plot.y.low), (0, plot.y.high))], INK)
        for (at, points), lines in zip(bars, labels, strict=True):
            for row, line in enumerate(lines):
                plot.text((x.low, at), line, (-6, 5 * len(lines) - 10 * row - 8), ha="right")
            side, gap = ("left", 3) if points >= 0 else ("right", -3)
            plot.text((points, at), Number(points, 2, "signed").text, (gap, -3), ha=side, color=QUIET)
        add_legend(figure, {"A judgement undone": swatch(ORANGE), "Another method": swatch(PALE)})

    return chart("Effect on the indicated change, in points", caption, 42 + sum(heights), draw)
