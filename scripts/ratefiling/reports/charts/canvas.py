"""The look that all charts share, and their way into a page."""

import re
import warnings
from collections.abc import Callable, Sequence
from io import StringIO
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullLocator

from ratefiling.reports.document import Chart

INK, QUIET, FAINT, BLUE, ORANGE, PALE = "#1c2430", "#596475", "#e9edf1", "#1f4e79", "#c0611a", "#9db8d2"
WIDTH = 9.0  # Inches; the page scales it.
STYLE: dict[Any, Any] = {
    **{name: value for name, value in matplotlib.rcParamsDefault.items() if name != "backend"},
    "svg.fonttype": "none",
    "text.parse_math": False,
    "text.color": INK,
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "axes.edgecolor": QUIET,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "axes.axisbelow": True,
    "axes.labelcolor": QUIET,
    "axes.formatter.useoffset": False,
    "grid.color": FAINT,
    "xtick.color": QUIET,
    "ytick.color": QUIET,
    "ytick.left": False,
    "ytick.major.size": 0,
    "xtick.major.width": 0.6,
    "lines.linewidth": 1.5,
    "lines.markersize": 4.5,
    "legend.frameon": False,
}


def chart(title: str, caption: str, height: float, plot: Callable[[Figure], None]) -> Chart:
    def draw(prefix: str) -> str:
        with matplotlib.rc_context({**STYLE, "svg.hashsalt": prefix}), warnings.catch_warnings():
            # The browser draws the text, with its own fonts.
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
            figure = Figure(figsize=(WIDTH, height), frameon=False)
            plot(figure)
            file = StringIO()
            canvas: Any = FigureCanvasSVG(figure)
            canvas.print_svg(file, metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"]))
        svg = file.getvalue()
        # Its style rule would reach the whole page, and its groups have the same ids in every chart.
        return re.sub(
            r'<style.*?</style>|(?<=<g) id="[^"]*"| xmlns(:xlink)?="[^"<>]*"(?=[^<]*>)', "", svg[svg.index("<svg") :]
        )

    return Chart(title, caption, draw)


def add_axes(
    figure: Figure, left: float = 0.6, right: float = 0.1, top: float = 0.35, bottom: float = 0.3, grid: str = "y"
) -> Axes:
    """With fixed margins in inches: an automatic layout would draw every chart twice."""
    height = figure.get_figheight()
    axes = figure.add_axes((left / WIDTH, bottom / height, 1 - (left + right) / WIDTH, 1 - (top + bottom) / height))
    (axes.yaxis if grid == "y" else axes.xaxis).grid(True)
    axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_minor_locator(NullLocator())
    return axes


def whole_numbers(axes: Axes, values: Sequence[int], at_most: int = 12) -> None:
    """Years or reports along the foot."""
    first, last = min(values), max(values)
    ticks = range(first, last + 1, (last - first) // at_most + 1)
    axes.set_xticks(ticks, [str(tick) for tick in ticks])
    axes.set_xlim(first - 0.5, last + 0.5)


def add_legend(figure: Figure, entries: dict[str, Any]) -> None:
    figure.legend(
        entries.values(),
        entries,
        loc="upper right",
        ncols=len(entries),
        borderaxespad=0,
        columnspacing=1.2,
        handletextpad=0.4,
    )


def shades(count: int) -> list[Any]:
    """From pale for the oldest to dark for the latest."""
    return [matplotlib.colormaps["Blues"](0.95 - 0.6 * age / max(count - 1, 1)) for age in reversed(range(count))]


def clipped(text: str, length: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1] + "…"
