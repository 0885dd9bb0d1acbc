"""The waterfall of a comparison. It runs down the page, since a walk has many steps with long names."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from ratefiling.reports.charts.canvas import BLUE, FAINT, INK, ORANGE, PALE, QUIET, add_legend, chart, clipped, swatch
from ratefiling.reports.charts.plot import Plot, Scale, number_scale
from ratefiling.reports.document import Chart, Number
from ratefiling.results.comparison import Step
from ratefiling.text.words import capitalized, percent

ROW = 15


def walk_chart(start: float, steps: Sequence[Step]) -> Chart:
    ends = [start, *(step.change for step in steps), steps[-1].change]
    starts = [1.0, *ends[:-2], 1.0]
    names = ["A", *(clipped(capitalized(step.name), 40) for step in steps), "B"]
    labels = [percent(start), *(Number(step.points, 2, "signed").text for step in steps), percent(ends[-1])]
    colours = [BLUE, *(ORANGE if step.points > 0 else PALE for step in steps), BLUE]

    def draw(figure: Figure) -> None:
        x = number_scale([1, *ends], 0.14, are_changes=True)
        plot = Plot(figure, x, Scale(len(ends) - 0.4, -0.6, {}), left=200, right=18, top=20)
        plot.rules([((at, plot.y.low), (at, plot.y.high)) for at in x.labels], FAINT, zorder=0)
        plot.bars([((starts[at], at - 0.34), (end, at + 0.34)) for at, end in enumerate(ends)], colours)
        plot.rules([((end, at - 0.34), (end, at + 1.34)) for at, end in enumerate(ends[:-1])], QUIET)
        plot.rules([((1, plot.y.low), (1, plot.y.high))], INK)
        for at, (name, label) in enumerate(zip(names, labels, strict=True)):
            weight = "bold" if colours[at] == BLUE else "normal"
            plot.text((x.low, at), name, (-6, -3), ha="right", fontweight=weight)
            # On the side away from the zero line, which would strike through it.
            low, high = sorted((starts[at], ends[at]))
            place, side, gap = (high, "left", 4) if high - 1 >= 1 - low else (low, "right", -4)
            plot.text((place, at), label, (gap, -3), ha=side, fontweight=weight)
        add_legend(figure, {"Raises the indication": swatch(ORANGE), "Lowers it": swatch(PALE)})

    caption = "Each bar starts where the last one ends, and is labelled in points."
    return chart("From A's indicated change to B's", caption, 44 + ROW * len(ends), draw)
