"""The look that all charts share, and their way into a page."""

import re
import warnings
from collections.abc import Callable, Mapping
from io import StringIO
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ratefiling.reports.document import Chart

INK, QUIET, FAINT, BLUE, ORANGE, PALE = "#1c2430", "#596475", "#e9edf1", "#1f4e79", "#c0611a", "#9db8d2"
WIDTH = 648  # Lengths are in points; the page scales the whole.
# Whatever the user's own matplotlibrc says.
STYLE: dict[Any, Any] = {
    **{name: value for name, value in matplotlib.rcParamsDefault.items() if name != "backend"},
    "svg.fonttype": "none",
    "text.parse_math": False,
    "text.color": INK,
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "lines.markersize": 4.5,
}
# Its style rule would reach the whole page, its groups have the same ids in every chart, and HTML needs no namespace.
NOT_INLINE = re.compile(r'<style.*?</style>|(?<=<g) id="[^"]*"| xmlns(:xlink)?="[^"<>]*"(?=[^<]*>)')


def chart(title: str, caption: str, height: float, plot: Callable[[Figure], None]) -> Chart:
    def draw(prefix: str) -> str:
        with matplotlib.rc_context({**STYLE, "svg.hashsalt": prefix}), warnings.catch_warnings():
            # The browser draws the text, with its own fonts.
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
            figure = Figure(figsize=(WIDTH / 72, height / 72), dpi=72, frameon=False)
            plot(figure)
            file = StringIO()
            canvas: Any = FigureCanvasSVG(figure)
            canvas.print_svg(file, metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"]))
        svg = file.getvalue()
        return NOT_INLINE.sub("", svg[svg.index("<svg") :])

    return Chart(title, caption, draw)


def add_legend(figure: Figure, entries: Mapping[str, Line2D]) -> None:
    spacing: dict[str, Any] = {"borderaxespad": 0, "columnspacing": 1.2, "handletextpad": 0.4, "handlelength": 1.6}
    figure.legend(entries.values(), entries, loc="upper right", ncols=len(entries), frameon=False, **spacing)


def swatch(colour: str) -> Line2D:
    return Line2D([], [], linestyle="", marker="s", markersize=7, color=colour)


def shades(count: int) -> list[Any]:
    """From pale for the oldest to dark for the latest."""
    return [matplotlib.colormaps["Blues"](0.95 - 0.55 * age / max(count - 1, 1)) for age in reversed(range(count))]


def clipped(text: str, length: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1] + "…"
