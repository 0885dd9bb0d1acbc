"""The alternatives of `ratefiling review`, priced on the filing as it stands, as changes to try."""

from collections.abc import Callable
from dataclasses import dataclass

from ratefiling.engine.build import build
from ratefiling.filings.problems import BadInput
from ratefiling.filings.records import POLICIES
from ratefiling.results.reader import FilingResults
from ratefiling.results.record import Record
from ratefiling.what_ifs.profit import indicated_profit
from ratefiling.what_ifs.review import plan_review
from ratefiling.what_ifs.variants import effective, taken_ids
from ratefiling.workbench.draft import Decision
from ratefiling.workbench.spelling import as_settings
from ratefiling.workbench.standing import Standing


@dataclass(frozen=True)
class PricedReview:
    line: list[int]  # The changes that it was priced after.
    rows: list[Record]  # Of the table review, largest effect first.
    profit: float | None  # The provision that the profit model indicates.


def price_review(now: Standing, line: list[int], on_node: Callable[[str], None]) -> PricedReview:
    scenario, project = now.scenario, now.scenario.project
    bases = scenario.offered if scenario.settings else scenario.bases
    given = [scenario.filing, *bases]
    filing = effective(scenario.filing, given, project)
    profit = indicated_profit(filing, given, project)
    variants, listed = plan_review(filing, taken_ids(given, project), profit)
    with build([scenario.filing, *variants], project, on_node, alternatives=listed, bases=bases) as built:
        rows = FilingResults(built.connection, filing.filing_id).rows("review")
    rows = sorted(
        rows, key=lambda row: (row.status != "priced", -abs(row.effect_points or 0), -abs(row.class_effect_points or 0))
    )
    return PricedReview(line, rows, profit)


def alternative(now: Standing, name: str, profit: float | None) -> Decision:
    """Worked out again on the filing as it stands, which may not be the one that was priced."""
    variants, listed = plan_review(now.tables, set(), profit)
    if not (row := next((row for row in listed if row["alternative_id"] == name), None)):
        raise BadInput("The filing now does that already, or no longer has that judgement.")
    if row["obstacle"]:
        raise BadInput(f"That can't be tried: {row['obstacle']}")
    [variant] = [each for each in variants if each.filing_id == row["built_as"]]
    changes = {table: data.rows for table, data in variant.tables.items() if table != "filing"}
    # A review drops the policies only to be quick.
    changes |= {table: [] for table in variant.rows("filing")[0]["without"].split() if table != POLICIES.name}
    return Decision(row["label"], as_settings(now.tables, changes))
