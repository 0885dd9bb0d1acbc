"""The alternatives of `ratefiling review`, priced on the saved filing, as changes to try."""

from collections.abc import Callable
from dataclasses import dataclass

from ratefiling.engine.build import build
from ratefiling.results.reader import FilingResults
from ratefiling.results.record import Record
from ratefiling.what_ifs.profit import indicated_profit
from ratefiling.what_ifs.review import plan_review
from ratefiling.what_ifs.variants import effective, taken_ids
from ratefiling.workbench.source import SavedFiling
from ratefiling.workbench.spelling import as_settings, changed_tables


@dataclass(frozen=True)
class PricedAlternative:
    row: Record  # Of the table review.
    settings: list[str]


def price_review(saved: SavedFiling, on_node: Callable[[str], None]) -> list[PricedAlternative]:
    """Largest effect first."""
    given, project, filing = saved.scenario.offered, saved.scenario.project, saved.tables
    variants, listed = plan_review(filing, taken_ids(given, project), indicated_profit(filing, given, project))
    with build([*given, *variants], project, on_node, alternatives=listed) as built:
        rows = FilingResults(built.connection, saved.filing_id).rows("review")
    settings = {}
    for variant in variants:
        changes = changed_tables(filing, effective(variant, given, project))
        changes.pop("filing", None)
        settings[variant.filing_id] = as_settings(filing, changes)
    built_as = {row["alternative_id"]: row.get("built_as", "") for row in listed}
    rows.sort(key=lambda row: (row.status != "priced", -abs(row.effect_points or 0)))
    return [PricedAlternative(row, settings.get(built_as[row.alternative_id], [])) for row in rows]
