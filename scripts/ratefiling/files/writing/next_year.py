"""Next year's draft of a filing, and the list of what is left to do."""

import re
from calendar import month_name
from collections.abc import Iterator, Mapping
from operator import itemgetter
from typing import NamedTuple

from ratefiling.files.writing.memorandum import draft_memorandum
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow, TableData
from ratefiling.text.numbers import format_number

Tables = dict[str, list[InputRow]]

MARK = "REVIEW: "  # The rule marked_for_review looks for it.
DRAFT = " (draft)"
MOVING = {
    "filing": ["effective_date"],
    "indication": ["trend_to_date"],
    "experience_years": ["origin_year"],
    # The weights go by a year's age.
    "method_weights": ["origin_year"],
    "trends": ["first_year", "last_year"],
    # These factors go by a year's distance from the effective date.
    "experience_rating_factors": ["origin_year"],
}
# Every row of these is marked for review. In other tables, a row is marked if it gives a reason.
JUDGEMENTS = ["development_selections", "tails", "trends", "trend_breaks", "selections", "accepted_warnings"]
JUDGEMENTS += ["excluded_ratios", "method_weights", "expected_loss_ratios"]
# These were selected for amounts that the new valuation replaces.
OF_ONE_VALUATION = ("loss_development_factor", "ultimate_losses")
MOVING_SELECTIONS = ("expected_loss_trend_factor", "trend_years", "trend_factor")
CARRIED = {
    "indication": "The weights, expense ratios, excess loss factor and future benefit factor are last year's.",
    "experience_years": "The weights are last year's, each moved on a year.",
    "origin_year_factors": "Factors that bring a year to the current level may have changed.",
    "law_adjustments": "Remove or reduce a law that the experience now shows.",
    "expenses": "The current provisions are last year's proposed ones, and so are the proposed.",
    "markets": "The compromise factors are last year's, and both offsets or multipliers are last year's proposed one.",
    "industry_groups": "Set any current ratio to the one that was selected last year. Any differential is last year's.",
    "blended_filings": "The weights are last year's.",
    "indication_steps": "The steps are last year's. Remove each that is now in the prices.",
    "assessments": "The funds and their bases are last year's.",
    "experience_rating_factors": "The factors are last year's, each moved on a year.",
    "tax_multiplier": "The offset and the subsidy are last year's.",
    "retro_development": "The factors are last year's.",
    "excess_loss_factors": "The factors are last year's.",
    "profit_model": "The cost of capital, the yield, the leverage and the tax rates are last year's.",
    "cash_patterns": "The patterns are last year's.",
    "class_book": "The limits, multipliers and any given level factor are last year's.",
    "class_groups": "The off-balance factors and target changes are last year's.",
    "class_adjustments": "The adjustments are last year's.",
    "hazard_groups": "The relativities are last year's.",
    "credibility_standards": "The average costs and conversion amounts are last year's.",
    "company_rating": "Both periods are last year's proposed one. Enter what was approved, and any target_change.",
    "company_expenses": "The current provisions are last year's proposed ones, and so are the proposed.",
    "premium_discounts": "Both periods have last year's proposed discounts.",
}
BY_PERIOD = ("expenses", "company_rating", "company_expenses", "premium_discounts")
BY_MANUAL_YEAR = (
    "collectible_premium",
    "class_exposure",
    "class_losses",
    "developed_claims",
    "translation_factors",
    "class_adjustment_factors",
    "statewide_with_ibnr",
)


class Task(NamedTuple):
    """A row of the table to_review."""

    action: str
    table: str
    detail: str


DRAFTED = Task("review", "memorandum", "It is a draft. Give your own reasons, or delete the table.")


def next_year(
    last: FilingInputs, filing_id: str, filed_changes: Mapping[str, float], indicated: float | None = None
) -> FilingInputs:
    """`last` has its inherited tables as its own, and has passed the per-table checks. Its changes are by market."""
    tables = {name: [dict(row) for row in data.rows] for name, data in last.tables.items() if name != "published"}
    _move_on(tables)
    tasks = [*_missing_data(tables, last), *_filed_changes(tables, last, filed_changes), *_placeholders(tables)]
    tasks += _credibility(tables, last, filed_changes, indicated)
    tasks += _judgements(tables, last.filing_id)
    tasks += [Task("review", table, detail) for table, detail in CARRIED.items() if table in tables]
    tasks += _memorandum(tables, last)
    tables["to_review"] = [task._asdict() for task in dict.fromkeys(tasks)]
    return FilingInputs(filing_id, {name: TableData(rows) for name, rows in tables.items() if rows}, last.records)


def _move_on(tables: Tables) -> None:
    for header in tables["filing"]:
        year = header["effective_date"][:4]
        title = re.sub(rf"(?<![0-9]){year}(?![0-9])", _a_year_later(year), header["title"])
        header.update(title=title.removesuffix(DRAFT) + DRAFT, based_on="", without="", signer="")
    for table, columns in MOVING.items():
        for row in tables.get(table, []):
            row.update({column: _a_year_later(row[column]) for column in columns if row.get(column)})
    for row in tables.get("selections", []):
        if row["quantity"] in MOVING_SELECTIONS and row.get("year"):
            row["year"] = _a_year_later(row["year"])
    for row in tables.get("trends", []):
        excluded = row.get("excluded_years", "").split()
        row["excluded_years"] = " ".join(year for year in excluded if year >= row.get("first_year", ""))
    for table in BY_PERIOD:
        proposed = [row for row in tables.get(table, []) if row["period"] == "proposed"]
        if table in tables:
            tables[table] = [{**row, "period": "current"} for row in proposed] + proposed
    for row in tables.get("company_rating", []):
        row["target_change"] = ""
    for row in tables.get("loss_costs", []):
        row.update({f"current_{name}": row.get(f"proposed_{name}", "") for name in ("loss_cost", "deviation")})
    for row in tables.get("markets", []):
        row["current_surcharge_offset"] = row.get("proposed_surcharge_offset", "")
        row["current_multiplier"] = row.get("proposed_multiplier", "")


def _a_year_later(year_or_date: str) -> str:
    return f"{int(year_or_date[:4]) + 1}{year_or_date[4:].replace('-02-29', '-02-28')}"


def _latest(tables: Tables, table: str, column: str) -> int:
    return max((int(row[column]) for row in tables.get(table, [])), default=0)


def _missing_data(tables: Tables, last: FilingInputs) -> Iterator[Task]:
    if latest := _latest(tables, "call_data", "calendar_year"):
        rows = [row for row in tables["call_data"] if int(row["calendar_year"]) == latest]
        triangles = ", ".join(sorted({row["triangle"] for row in rows}))
        bases = " and ".join(sorted({row["basis"] for row in rows}, reverse=True))
        months = max((int(row.get("months_after_year_end") or 0) for row in last.rows("indication")), default=0)
        valued = f"{latest + 1} (to the end of {month_name[months]} {latest + 2})" if months else latest + 1
        yield Task("fill in", "call_data", f"Add calendar year {valued}, {bases}, for {triangles}.")
    year = _latest(tables, "experience_years", "origin_year")
    portions = {(row["series"], int(row["origin_year"])) for row in tables.get("level_portions", [])}
    if lacking := sorted({series for series, at in portions if at == year - 1 and (series, year) not in portions}):
        detail = f"Add {year} for {', '.join(lacking)}. Without portions, one market or a segment uses parallelograms."
        yield Task("fill in", "level_portions", detail)
    for table in BY_MANUAL_YEAR:
        if latest := _latest(tables, table, "manual_year"):
            yield Task("fill in", table, f"Add manual year {latest + 1}, revalue the others, and drop the oldest.")
    if "claims" in last.records:
        yield Task("fill in", "claims", "Replace last year's claim records with the new valuation.")
    if "policies" in last.records:
        yield Task("fill in", "policies", "Replace last year's policies with those now in force.")
    if "loss_costs" in tables:
        yield Task(
            "fill in", "loss_costs", "Both loss costs are last year's proposed one. Enter the bureau's new ones."
        )
    if "classes" in tables:
        yield Task("fill in", "classes", "Enter the rates and pure premiums that were approved last year.")
    if "class_history" in tables:
        yield Task("fill in", "class_history", "Add the rates and minimum premiums that were approved last year.")


def _filed_changes(tables: Tables, last: FilingInputs, filed_changes: Mapping[str, float]) -> Iterator[Task]:
    """Without last year's change, premium is brought to a level that is gone, and the change is asked for twice."""
    if not last.rows("indication"):
        return
    since, own_market = last.rows("filing")[0]["effective_date"], last.rows("indication")[0]["market"]
    changes = tables.setdefault("level_changes", [])
    limits = schema.tables()["level_changes"].columns["factor"]
    added = []
    for market, change in filed_changes.items():
        dates = {row["effective_date"] for row in changes if row["series"] == market}
        # A first change in the other market would call for portions.
        if since not in dates and (dates or market == own_market) and (limits.min or 0) <= change <= (limits.max or 0):
            added.append({"series": market, "effective_date": since, "applies_to": "new_and_renewal"})
            added[-1] |= {"factor": format_number(change, 4), "note": f"{MARK}as filed in {last.filing_id}"}
    changes += added
    if added:
        yield Task("review", "level_changes", f"The change of {since} is the filed one. Enter what was approved.")
    lacking = f"any other changes from {since} on" if added else f"the change approved for {since}, and any since"
    yield Task("fill in", "level_changes", f"Add {lacking}, benefits included.")


def _credibility(
    tables: Tables, last: FilingInputs, filed: Mapping[str, float], indicated: float | None
) -> Iterator[Task]:
    for row in tables.get("credibility", []):
        yield Task("fill in", "credibility", "Give the claims of the new experience period.")
        if row.get("prior_effective_date") and indicated:
            row["prior_effective_date"] = last.rows("filing")[0]["effective_date"]
            row["prior_indicated_change"] = format_number(indicated, 4)
            row["prior_filed_change"] = format_number(filed[last.rows("indication")[0]["market"]], 4)
            yield Task(
                "review", "credibility", "prior_filed_change is as filed. Enter what was approved, and any since."
            )
        else:
            yield Task("fill in", "credibility", "Replace last year's complement.")


def _placeholders(tables: Tables) -> Iterator[Task]:
    """A new year needs a frequency to run at all, and would take a missing factor for 1 without a word."""
    year = _latest(tables, "experience_years", "origin_year")
    fitted = [int(row.get("last_year") or 0) for row in tables.get("trends", []) if row["segment"] == "frequency"]
    years = {"claim_frequency": max([year, *fitted]), "origin_year_factors": year, "expected_loss_ratios": year}
    for table, needed in years.items():
        rows, key = tables.get(table, []), itemgetter(*schema.tables()[table].key)
        given = set(map(key, rows))
        moved = [{**row, "origin_year": str(needed)} for row in rows if row["origin_year"] == str(needed - 1)]
        if copies := [row for row in moved if key(row) not in given]:
            rows += copies
            yield Task("fill in", table, f"Replace the placeholders for {needed}, which are copies of {needed - 1}.")


def _memorandum(tables: Tables, last: FilingInputs) -> Iterator[Task]:
    if last.rows("filing")[0].get("signer"):
        yield Task("fill in", "filing", "Name the signer again, once the filing is ready to sign.")
    if not tables.get("memorandum"):
        tables["memorandum"] = draft_memorandum(tables)
        yield DRAFTED
        return
    for row in tables["memorandum"]:
        row["heading"] = (MARK + row.get("heading", "").removeprefix(MARK.strip()).strip()).strip()
    yield Task("review", "memorandum", "The words are last year's, and so is any year in a figure's name.")


def _judgements(tables: Tables, last_id: str) -> Iterator[Task]:
    years = {row["origin_year"] for row in tables.get("experience_years", [])}
    for row in list(tables.get("selections", [])):
        if row["quantity"] == "on_level_factor" and row.get("year") not in years:
            tables["selections"].remove(row)
            yield Task("review", "selections", f"The on_level_factor of {row.get('year')} left with its year.")
        elif row["quantity"] in OF_ONE_VALUATION:
            tables["selections"].remove(row)
            figure = f"{row['quantity']} of {row.get('segment')}, {row.get('year')}, {row.get('item')}"
            yield Task("review", "selections", f"The {figure} ({row['value']}) left with its valuation.")
    for table, every in tables.items():
        if rows := every if table in JUDGEMENTS else [row for row in every if row.get("reason")]:
            for row in rows:
                row["reason"] = MARK + (row.get("reason", "").removeprefix(MARK) or f"as in {last_id}")
            yield Task("review", table, f"Confirm or change each row whose reason starts with {MARK.strip(': ')}.")
