"""What a filing comes to with some settings."""

from collections.abc import Sequence
from dataclasses import dataclass

from ratefiling.engine.calculator import Calculator
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput, Problem
from ratefiling.results.reader import FigureKey
from ratefiling.what_ifs.scenario import Scenario
from ratefiling.workbench.source import SavedFiling

# The indication's own market first. A filing with only a class book has the change that its rates achieve.
HEADLINES = """
    select quantity, basis, segment, year, item, value from figures
    where filing_id = ? and quantity in ('indicated_change', 'achieved_change')
    order by quantity desc, item != ?, item, segment
"""
LINK_RATIOS = "select segment, item, value from figures where filing_id = ? and quantity = 'selected_link_ratio'"


@dataclass(frozen=True)
class Standing:
    scenario: Scenario
    tables: FilingInputs
    headlines: dict[FigureKey, float]
    link_ratios: dict[tuple[str, int], float]  # As selected, by triangle and report.
    problems: list[Problem]

    @classmethod
    def of(cls, saved: SavedFiling, settings: Sequence[str], calculator: Calculator) -> "Standing":
        """Raises BadInput if the filing would have an error."""
        scenario = saved.with_settings(settings)
        tables, filing_id = saved.tables_of(scenario), scenario.computed.filing_id
        market = next((row.get("market", "") for row in tables.rows("indication")), "")
        with scenario.build(calculator, ["figures"]) as built:
            if built.errors:
                raise BadInput(built.errors)
            found = built.connection.execute(HEADLINES, [filing_id, market]).fetchall()
            ratios = built.connection.execute(LINK_RATIOS, [filing_id]).fetchall()
        return cls(
            scenario,
            tables,
            {FigureKey(*row[:5]): row[5] for row in found if row[0] == found[0][0]},
            {(triangle, int(report)): value for triangle, report, value in ratios},
            [each for each in built.problems if each.severity != "note"],
        )

    @property
    def change(self) -> float | None:
        return next(iter(self.headlines.values()), None)
