"""Charts of price changes: what drives one, how they ran over time, and what alternatives would give."""

from collections.abc import Mapping, Sequence

from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ratefiling.reports.charts.canvas import BLUE, INK, ORANGE, PALE, QUIET, add_axes, add_legend, chart
from ratefiling.reports.document import MINUS, Chart
from ratefiling.reports.words import percent


def factors_as_percentages(axis: Axis, ticks: int = 5) -> None:
    axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10]))
    axis.set_major_formatter(
        FuncFormatter(lambda factor, _: f"{round(factor * 100 - 100, 6):+g}%".replace("-", MINUS).replace("+0%", "0%"))
    )


def waterfall(steps: Sequence[tuple[str, float, float]]) -> Chart:
    """Each step is a driver's name, its factor and the running change."""
    names = [name.replace(" ", "\n") for name, _, _ in steps] + ["Indicated\nchange"]
    ends = [running for _, _, running in steps] + [steps[-1][2]]
    starts = [1.0, *ends[:-2], 1.0]
    factors = [factor for _, factor, _ in steps] + [ends[-1]]

    def plot(figure: Figure) -> None:
        axes = add_axes(figure, top=0.1, bottom=0.45)
        places = range(len(names))
        colours = [ORANGE if factor > 1 else PALE for factor in factors[:-1]] + [BLUE]
        axes.use_sticky_edges = False
        axes.bar(places, [end - start for start, end in zip(starts, ends, strict=True)], 0.62, starts, color=colours)
        axes.hlines(
            ends[:-1], [at - 0.31 for at in places[:-1]], [at + 1.31 for at in places[:-1]], QUIET, linewidth=0.6
        )
        axes.axhline(1, color=INK, linewidth=0.6)
        for at, start, end, factor in zip(places, starts, ends, factors, strict=True):
            weight = "bold" if at == places[-1] else "normal"
            axes.annotate(
                percent(factor),
                (at, max(start, end)),
                (0, 4),
                textcoords="offset points",
                ha="center",
                fontweight=weight,
            )
        axes.set_xticks(places, names)
        axes.margins(x=0.02, y=0.16)
        factors_as_percentages(axes.yaxis)

    caption = "Each bar starts where the last one ends. The percentages compound; they do not add."
    return chart("What drives the indication", caption, 2.6, plot)


def history_chart(dates: Sequence[str], changes: Mapping[str, Sequence[float]]) -> Chart:
    """The indicated change at each date and, where they differ, the filed one."""

    def plot(figure: Figure) -> None:
        axes = add_axes(figure)
        axes.use_sticky_edges = False
        width, entries = 0.5 / len(changes), {}
        for position, ((name, factors), colour) in enumerate(zip(changes.items(), (BLUE, PALE), strict=False)):
            places = [at + (position - (len(changes) - 1) / 2) * width for at in range(len(dates))]
            entries[name] = axes.bar(places, [factor - 1 for factor in factors], width, 1, color=colour)
            if len(dates) * len(changes) <= 10:
                axes.bar_label(entries[name], [percent(factor) for factor in factors], padding=3)
        step = len(dates) // 9 + 1
        axes.set_xticks(range(0, len(dates), step), dates[::step])
        axes.axhline(1, color=INK, linewidth=0.6)
        axes.margins(x=0.08, y=0.2)
        factors_as_percentages(axes.yaxis)
        add_legend(figure, entries)

    return chart("Change by effective date", "Only the filings of this run are shown.", 2.2, plot)
