"""Charts of the data behind the indication: link ratios, trend and loss ratios."""

from collections.abc import Mapping

from matplotlib.figure import Figure

from ratefiling.reports.charts.canvas import (
    BLUE,
    ORANGE,
    PALE,
    QUIET,
    WIDTH,
    add_axes,
    add_legend,
    chart,
    clipped,
    shades,
    whole_numbers,
)
from ratefiling.reports.document import Chart

Points = Mapping[int, float]
EARLY_REPORTS = 4
YEARS_NAMED = 6


def link_ratio_chart(ratios: Mapping[int, Points], selected: Points) -> Chart:
    """Ratios by calendar year, then report."""
    reports = sorted(selected)
    # The first few ratios would flatten the rest.
    is_split = len(reports) > 2 * EARLY_REPORTS
    parts = (
        [(reports[:EARLY_REPORTS], 0.6, 6.2), (reports[EARLY_REPORTS:], 3.5, 0.1)]
        if is_split
        else [(reports, 0.6, 0.1)]
    )
    years = sorted(ratios)

    def plot(figure: Figure) -> None:
        entries = {}
        for shown, left, right in parts:
            axes = add_axes(figure, left, right, top=0.3)
            for year, colour in zip(years, shades(len(years)), strict=True):
                xs = [report for report in shown if report in ratios[year]]
                (dots,) = axes.plot(xs, [ratios[year][x] for x in xs], "o", color=colour, markersize=3.8)
                if len(years) <= YEARS_NAMED or year in (years[0], years[-1]):
                    entries[str(year)] = dots
            (entries["Selected"],) = axes.plot(shown, [selected[report] for report in shown], color=ORANGE, zorder=1.9)
            whole_numbers(axes, shown, 9)
        add_legend(figure, entries)

    caption = "Each dot is one calendar year's ratio, at the report that it starts from."
    scales = " The later reports have a scale of their own." if is_split else ""
    return chart("Link ratios by year against the selection", caption + scales, 2.3, plot)


def trend_chart(title: str, observed: Points, fitted: Points) -> Chart:
    def plot(figure: Figure) -> None:
        axes = add_axes(figure)
        entries = {}
        for name, years, face in [
            ("In the fit", [year for year in observed if year in fitted], BLUE),
            ("Not in the fit", [year for year in observed if year not in fitted], "white"),
        ]:
            if years:
                (entries[name],) = axes.plot(years, [observed[y] for y in years], "o", color=BLUE, markerfacecolor=face)
        if fitted:
            (entries["Fitted curve"],) = axes.plot(list(fitted), list(fitted.values()), color=ORANGE, zorder=1.9)
        axes.margins(y=0.12)
        whole_numbers(axes, list(observed))
        add_legend(figure, entries)

    caption = (
        "An exponential curve, fitted by least squares." if fitted else "The trend is selected; no curve is fitted."
    )
    return chart(title, caption, 2.3, plot)


def loss_ratio_chart(ratios: Mapping[str, Mapping[str, Points]]) -> Chart:
    """Ratios by segment, then method, then year."""
    looks = {"Paid": (BLUE, "o-"), "Incurred": (PALE, "s-"), "Average": (ORANGE, "-")}
    across = min(len(ratios), 3) if len(ratios) != 4 else 2
    down, height = -(-len(ratios) // across), 2.2

    def plot(figure: Figure) -> None:
        entries = {}
        for position, (segment, methods) in enumerate(ratios.items()):
            row, column = divmod(position, across)
            left, right = column * WIDTH / across + 0.55, (across - 1 - column) * WIDTH / across + 0.1
            axes = add_axes(figure, left, right, top=row * height + 0.5, bottom=(down - 1 - row) * height + 0.3)
            for method, points in methods.items():
                colour, line = looks[method]
                (entries[method],) = axes.plot(list(points), list(points.values()), line, color=colour, markersize=3)
            axes.text(0, 1.04, clipped(segment, 32), transform=axes.transAxes, color=QUIET, fontweight="bold")
            whole_numbers(axes, [year for points in methods.values() for year in points], 12 // across)
        add_legend(figure, entries)

    caption = "Ultimate losses at current benefit levels, as a ratio to on-level premium, before trend."
    return chart("Loss ratios by method", caption, down * height + 0.2, plot)


def hindsight_chart(ratios: Mapping[str, Points], year_name: str) -> Chart:
    """Ratios by filing, oldest first, then year."""

    def plot(figure: Figure) -> None:
        axes = add_axes(figure)
        entries = {}
        for position, ((name, points), colour) in enumerate(zip(ratios.items(), shades(len(ratios)), strict=True)):
            (line,) = axes.plot(list(points), list(points.values()), "o-", color=colour)
            if len(ratios) <= YEARS_NAMED or position in (0, len(ratios) - 1):
                entries[name] = line
        whole_numbers(axes, [year for points in ratios.values() for year in points])
        add_legend(figure, entries)

    caption = f"Ultimate losses over developed reported premium, by {year_name}. Each line is one filing."
    return chart("Each year's loss ratio, as each filing estimated it", caption, 2.6, plot)
