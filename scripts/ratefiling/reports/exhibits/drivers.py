"""What drives the indication, as a waterfall and a table."""

from dataclasses import replace

from ratefiling.reports.charts.changes import waterfall
from ratefiling.reports.document import Block, Label, Plotted, Row, Table, Topic, as_change, worked
from ratefiling.reports.shown import ShownResults
from ratefiling.results.record import Record
from ratefiling.text.numbers import format_number
from ratefiling.text.words import titled, typeset

# The exhibit behind a driver, where that is not the indication.
SOURCES: dict[str, Topic] = {
    "experience": ("loss ratios",),
    "frequency_trend": ("trend", "frequency"),
    "wage_trend": ("trend", "premium"),
    "expenses": ("expenses",),
    "fixed_expenses": ("expenses",),
    "rounding": ("rounding",),
}


def drivers(results: ShownResults) -> list[Block]:
    every = results.rows("int_drivers")
    if not (steps := [step for step in every if step.is_shown]):
        return []
    labels = [_label(results, step, number) for number, step in enumerate(steps, 1)]
    rows = [
        Row([label, factor := worked(step, "net_factor"), as_change(factor), worked(step, "net_running_change")])
        for label, step in zip(labels, steps, strict=True)
    ]
    count = len(steps)
    formula = {1: "same as (1)", 2: typeset("(1) x (2)")}.get(count, f"product of (1) to ({count})")
    figure = results.figure("indicated_change", item=steps[0].market)
    indicated = Label("Indicated change", f"({count + 1})", formula, [("indication",)])
    rows.append(Row([indicated, figure, as_change(figure)], "answer"))
    notes = ["A driver that moves the change by less than 0.005% is left out."] * (count < len(every))
    table = Table("", ["Driver", "Factor", "Change", "Running product"], rows, notes)
    names = [label.text for label in labels]
    bars = [(name, step.net_factor, step.net_running_change) for name, step in zip(names, steps, strict=True)]
    chart = waterfall(bars, every[-1].net_running_change, _yardstick(results, steps[0]))
    return [replace(chart, plotted=Plotted(table, len(rows), bars=[2], names=[*names, "Indicated"])), table]


def _label(results: ShownResults, step: Record, number: int) -> Label:
    meanings = {row.driver: row.meaning for row in results.reference("indication_order") if row.meaning}
    name, meaning = titled(step.driver), meanings[step.driver]
    sources = [SOURCES.get(step.driver, ("indication",))]
    if step.driver == "experience" and step.current_permissible_ratio:
        meaning += ", over the permissible loss ratio"
    if step.driver == "severity_trend":
        sources = [("trend", segment) for segment in results.segments]
        if not results.keys("normalized_frequency"):
            # The loss ratio is trended whole, so nothing can be said of frequency or severity.
            name, meaning = "Loss trend", "frequency and severity together"
    return Label(name, f"({number})", meaning, sources)


def _yardstick(results: ShownResults, experience: Record) -> str:
    if not experience.current_permissible_ratio:
        return ""
    ratio = format_number(experience.current_permissible_ratio, 4)
    if results.keys("loss_cost_share", item="current"):
        return f"Experience is measured against {ratio}, the permissible loss ratio at current expenses."
    return (
        f"Experience is measured against the proposed permissible loss ratio, {ratio}. "
        "The filing gives no current expenses, so it includes any change in them."
    )
