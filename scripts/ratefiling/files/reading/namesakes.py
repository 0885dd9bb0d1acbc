"""A stored filing may have a sheet or file of the user's own that is named like a table added since."""

import re
from collections.abc import Callable
from dataclasses import replace

from ratefiling.files.reading.grid import Grid
from ratefiling.files.reading.headers import column_named
from ratefiling.files.reading.tables import find_header
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import Problem
from ratefiling.filings.records import POLICIES
from ratefiling.filings.schema import InputTable
from ratefiling.text.spelling import nearest

NAMESAKE = "It doesn't have the columns of the table {}, so it was not read."
# The tables of version 0.1.0.
FIRST_TABLES = re.findall(
    r"\w+",
    """
    assessments call_data claim_frequency class_adjustments class_book class_exposure class_groups class_losses
    classes collectible_premium credibility_standards developed_claims development_selections excess_loss_factors
    expenses experience_rating_factors experience_years filing hazard_groups indication industry_groups
    law_adjustments level_changes level_portions markets origin_year_factors retro_development rounding selections
    supplied_ratios tails tax_multiplier translation_factors trend_breaks trends published claims
""",
)


def is_namesake(table: InputTable, grid: Grid) -> bool:
    """A later table is known by its columns: they are most of the header, or include several that it requires.

    A word or two, such as Year or Reason, are in any sheet.
    """
    if table.name in FIRST_TABLES or not grid.lines:
        return False
    position, _ = find_header(table, grid.lines)
    header = [text for text in map(str, grid.lines[position][1]) if text and not text.startswith("_")]
    named = {column_named(text, table.columns) or nearest(text, table.columns, 0.85) for text in header} - {None}
    required = {name for name, column in table.columns.items() if column.required}
    is_most = 2 * len(named) > len(header) and 2 * len(named & required) >= len(required)
    return not (is_most or (len(required) > 1 and required <= named))


def refused_if_a_carriers(problem: Problem, whole: Callable[[str], FilingInputs]) -> Problem:
    """No carrier's filing is older than its tables, so there a namesake is that table with its columns misnamed."""
    own = (table.name for table in (*schema.tables().values(), POLICIES) if table.section == POLICIES.section)
    if problem.cause in map(NAMESAKE.format, own) and whole(problem.filing_id).rows("company_rating"):
        return replace(problem, severity="error", rule="missing_column")
    return problem
