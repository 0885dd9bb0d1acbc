"""What a filing comes to with some settings."""

from collections.abc import Sequence
from dataclasses import dataclass

from ratefiling.engine.calculator import Calculator
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput, Problem
from ratefiling.reports.exhibits.policy_impact import bands
from ratefiling.results.reader import FigureKey, FilingResults
from ratefiling.results.record import Record
from ratefiling.what_ifs.scenario import Scenario
from ratefiling.workbench.source import SavedFiling

# The indication's own market first. A filing with only a class book has the change that its rates achieve.
HEADLINES = """
    select quantity, basis, segment, year, item, value from figures
    where filing_id = ? and quantity in ('indicated_change', 'book_change', 'achieved_change')
    qualify quantity != 'achieved_change' or count(distinct quantity) over () = 1
    order by quantity desc, item != ?, item, segment
"""
FIGURES = "select segment, item, value from figures where filing_id = ? and quantity = ?"


@dataclass(frozen=True)
class Standing:
    scenario: Scenario
    tables: FilingInputs
    headlines: dict[FigureKey, float]
    link_ratios: dict[tuple[str, int], float]  # As selected, by triangle and report.
    target_multiplier: float | None
    bands: list[Record]  # Of a carrier's policies, by their change.
    problems: list[Problem]

    @classmethod
    def of(cls, saved: SavedFiling, settings: Sequence[str], calculator: Calculator) -> "Standing":
        """Raises BadInput if the filing would have an error."""
        saved.refuse_if_records_changed()
        scenario = saved.with_settings(settings)
        tables, filing_id = saved.tables_of(scenario), scenario.computed.filing_id
        market = next((row.get("market", "") for row in tables.rows("indication")), "")
        has_policies = "policies" in tables.records
        with scenario.build(calculator, ["figures", *["change_distribution"] * has_policies]) as built:
            if built.errors:
                raise BadInput(built.errors)
            found = built.connection.execute(HEADLINES, [filing_id, market]).fetchall()
            ratios = built.connection.execute(FIGURES, [filing_id, "selected_link_ratio"]).fetchall()
            targets = built.connection.execute(FIGURES, [filing_id, "target_multiplier"]).fetchall()
            distribution = bands(FilingResults(built.connection, filing_id)) if has_policies else []
        return cls(
            scenario,
            tables,
            {FigureKey(*row[:5]): row[5] for row in found},
            {(triangle, int(report)): value for triangle, report, value in ratios},
            next((value for *_, value in targets), None),
            distribution,
            [each for each in built.problems if each.severity != "note"],
        )

    def lead(self, quantity: str = "") -> FigureKey | None:
        """The first headline, or the first of this quantity."""
        return next((key for key in self.headlines if quantity in ("", key.quantity)), None)

    @property
    def changes(self) -> dict[str, float]:
        """What points are counted in: the first headline of each quantity."""
        return {key.quantity: value for key, value in self.headlines.items() if key == self.lead(key.quantity)}
