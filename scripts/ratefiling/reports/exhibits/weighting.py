"""The lines of the indication's exhibit for a blend, credibility and further steps."""

from collections.abc import Callable

from ratefiling.reports.document import given, worked
from ratefiling.reports.lines import Lines
from ratefiling.reports.shown import ShownResults
from ratefiling.results.reader import FigureKey
from ratefiling.text.words import spoken, titled


def _blend(results: ShownResults, lines: Lines) -> None:
    decimals = results.shown_decimals(FigureKey("blended_change"))
    for row in results.rows("int_blends"):
        label = f"Experience change of {row.other_filing}, on {spoken(row.origin_basis)}s"
        lines.add(label, worked(row, "other_change", decimals))
        weight = given(results.row("inputs.blended_filings", other_filing=row.other_filing), "weight")
        lines.add(f"Weight of {row.other_filing}", weight)
    lines.add_with_operands("", results.figure("blended_change"), "total")


def _credibility(results: ShownResults, lines: Lines) -> None:
    settings = results.row("inputs.credibility")
    lines.add("Claims in the experience", given(settings, "claims", 0))
    lines.add("Claims for full credibility", given(settings, "full_credibility_claims", 0))
    lines.add("", results.figure("indication_credibility"))


def _net_trend(results: ShownResults, lines: Lines) -> None:
    lines.add_with_operands("", worked(results.row("int_complements"), "annual_loss_trend"))
    for row in results.rows("int_trend_periods", end_date=None):
        if row.segment in ("frequency", "premium"):
            trend = results.figure("annual_trend", row.segment, item=row.period)
            lines.add(f"Annual trend of {row.segment}", trend, ("trend", row.segment))
    lines.add("", results.figure("net_annual_trend"))


def _further_steps(results: ShownResults, lines: Lines) -> None:
    for row in results.rows("int_stepped_changes"):
        lines.add(titled(row.name), given(results.row("inputs.indication_steps", name=row.name), "factor"))
        lines.add(f"Change after {spoken(row.name)}", results.figure("stepped_change", item=row.name))


# For the quantities whose operands need better names than their declarations give.
OWN_LINES: dict[str, Callable[[ShownResults, Lines], None]] = {
    "blended_change": _blend,
    "indication_credibility": _credibility,
    "net_annual_trend": _net_trend,
    "stepped_change": _further_steps,
}
