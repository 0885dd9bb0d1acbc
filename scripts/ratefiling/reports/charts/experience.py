"""Charts of the data behind the indication: link ratios, trend and loss ratios."""

from collections.abc import Iterable, Mapping

from matplotlib.figure import Figure

from ratefiling.reports.charts.canvas import BLUE, ORANGE, PALE, QUIET, add_legend, chart, shades
from ratefiling.reports.charts.plot import (
    Plot,
    Scale,
    number_scale,
    panel_margins,
    panels_across,
    panels_height,
    step_scale,
)
from ratefiling.reports.document import Chart

Points = Mapping[int, float]
EARLY_REPORTS = 4
MOST_IN_LEGEND = 6


def _scales(series: Iterable[Points], labels: int = 12) -> tuple[Scale, Scale]:
    steps, values = zip(*(point for points in series for point in points.items()), strict=True)
    return step_scale(steps, labels), number_scale(values)


def _is_named(position: int, count: int) -> bool:
    return count <= MOST_IN_LEGEND or position in (0, count - 1)


def link_ratio_chart(ratios: Mapping[int, Points], selected: Points, note: str = "") -> Chart:
    """Ratios by calendar year, then report."""
    reports = sorted(selected)
    # The first few ratios would flatten the rest.
    is_split = len(reports) > 2 * EARLY_REPORTS
    parts = [(reports[:EARLY_REPORTS], 44, 450), (reports[EARLY_REPORTS:], 252, 8)] if is_split else [(reports, 44, 8)]

    def draw(figure: Figure) -> None:
        entries = {}
        for shown, left, right in parts:
            line, *dots = ({at: points[at] for at in shown if at in points} for points in [selected, *ratios.values()])
            plot = Plot(figure, *_scales([line, *dots], 10), left, right, top=20)
            for position, (year, colour) in enumerate(zip(ratios, shades(len(ratios)), strict=True)):
                drawn = plot.line(dots[position], linestyle="", marker="o", color=colour, markersize=3.6)
                if _is_named(position, len(ratios)):
                    entries[str(year)] = drawn
            entries["Selected"] = plot.line(line, color=ORANGE, marker="_", zorder=1.9)
        add_legend(figure, entries)

    caption = "Each dot is one calendar year's ratio, at the report that it starts from."
    scales = " The later reports have a scale of their own." if is_split else ""
    return chart("Link ratios by year against the selection", f"{caption}{scales} {note}".strip(), 160, draw)


def trend_chart(title: str, observed: Points, fitted: Points) -> Chart:
    def draw(figure: Figure) -> None:
        plot = Plot(figure, *_scales([observed, fitted]))
        entries = {}
        for name, is_fitted, face in [("In the fit", True, BLUE), ("Not in the fit", False, "white")]:
            if points := {year: value for year, value in observed.items() if (year in fitted) == is_fitted}:
                entries[name] = plot.line(points, linestyle="", marker="o", color=BLUE, markerfacecolor=face)
        if fitted:
            entries["Fitted curve"] = plot.line(fitted, color=ORANGE, zorder=1.9)
        add_legend(figure, entries)

    caption = "An exponential curve, fitted by least squares." if fitted else "The trend is selected, not fitted."
    return chart(title, caption, 160, draw)


def loss_ratio_chart(ratios: Mapping[str, Mapping[str, Points]]) -> Chart:
    """Ratios by segment, then method, then year."""
    looks = {"Paid": (BLUE, "o"), "Incurred": (PALE, "s"), "Average": (ORANGE, "_")}
    looks |= {"BF paid": (BLUE, "^"), "BF incurred": (PALE, "^"), "Expected": (QUIET, "x")}
    looks |= {"Cape Cod paid": (BLUE, "D"), "Cape Cod incurred": (PALE, "D")}

    def draw(figure: Figure) -> None:
        entries = {}
        for (segment, methods), margins in zip(ratios.items(), panel_margins(len(ratios), 170), strict=True):
            x, y = _scales(methods.values(), 12 // panels_across(len(ratios)))
            plot = Plot(figure, x, y, **margins)
            plot.title(segment)
            for method, points in methods.items():
                colour, marker = looks[method]
                style = "-" if method in ("Paid", "Incurred", "Average") else ":"
                entries[method] = plot.line(points, color=colour, marker=marker, markersize=3, linestyle=style)
        add_legend(figure, entries)

    caption = "Adjusted ultimate losses over on-level premium, before trend. Each panel has its own scale."
    return chart("Loss ratios by method", caption, panels_height(len(ratios), 170), draw)


def hindsight_chart(ratios: Mapping[str, Points], year_name: str) -> Chart:
    """Ratios by filing, oldest first, then year."""

    def draw(figure: Figure) -> None:
        plot = Plot(figure, *_scales(ratios.values()))
        entries = {}
        for position, (name, colour) in enumerate(zip(ratios, shades(len(ratios)), strict=True)):
            line = plot.line(ratios[name], marker="o", color=colour)
            if _is_named(position, len(ratios)):
                entries[name] = line
        add_legend(figure, entries)

    caption = f"Ultimate losses over developed reported premium, by {year_name}. Each line is one filing."
    return chart("Hindsight: each year's loss ratio, as each filing estimated it", caption, 190, draw)
