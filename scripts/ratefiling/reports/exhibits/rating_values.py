"""Expected loss factors, the tax multiplier and retrospective development factors."""

from ratefiling.reports.document import Cell, Exhibit, Heading, Row, Table, fixed, given
from ratefiling.reports.lines import Lines, product, span
from ratefiling.reports.results import FilingResults, grouped
from ratefiling.text.words import group_name, spoken, titled


def exhibits(results: FilingResults) -> list[Exhibit]:
    pages = []
    if groups := sorted({key.segment for key in results.keys("expected_loss_factor")}):
        tables = [_expected_loss_factors(results, group, group == groups[-1]) for group in groups]
        pages.append(Exhibit(("expected loss factors",), "Expected loss factors", tables))
    if results.keys("tax_multiplier"):
        pages.append(_tax_multiplier(results))
    if results.rows("inputs.retro_development"):
        pages.append(_retro_factors(results))
    return pages


def _expected_loss_factors(results: FilingResults, group: str, is_last: bool) -> Table:
    years = results.years("expected_loss_factor", segment=group)
    lines = Lines([str(year) for year in years])

    def by_year(quantity: str, segment: str = group) -> list[Cell]:
        return [results.figure(quantity, segment, year) for year in years]

    def each_year(quantity: str, segment: str = group, item: str = "") -> list[Cell]:
        return [results.figure(quantity, segment, item=item) for _ in years]

    cited = []
    for name, rows in grouped(results.rows("inputs.experience_rating_factors", industry_group=group), "name").items():
        values = {row.origin_year: row.value for row in rows}
        cited.append(lines.add(titled(name), [given(values.get(year)) for year in years]))
    for key in results.keys("expected_loss_law_factor"):
        cited.append(lines.add(f"Law factor, {spoken(key.item)}", each_year(key.quantity, "", key.item)))
    formula, sources = "selected collectible ratio", [("collectible",)]
    if results.filing.price_basis == "rate":
        formula, sources = f"{formula} / provision for losses", [*sources, ("expenses",)]
    cited.append(lines.add(results.label("expense_allowance"), each_year("expense_allowance"), formula, [*sources]))
    cited.append(lines.add("Trend factor", by_year("expected_loss_trend_factor", "")))
    combined = lines.add(
        results.label("expected_loss_product"), by_year("expected_loss_product"), f"product of {span(cited)}"
    )
    cited = [
        lines.add(
            results.label("expected_loss_factor"), by_year("expected_loss_factor"), f"1 / {combined}", style="total"
        ),
        lines.add(results.label("approved_level_factor"), each_year("approved_level_factor")),
    ]
    quantity = "approved_expected_loss_factor"
    lines.add(results.label(quantity), by_year(quantity), product(cited), style="answer")
    defined = ["expected_loss_law_factor", "expected_loss_trend_factor", "approved_level_factor"]
    notes = results.definitions(*(quantity for quantity in defined if results.keys(quantity))) if is_last else []
    return lines.table(f"{group_name(group)}, by {results.year_name}", notes)


def _tax_multiplier(results: FilingResults) -> Exhibit:
    settings, terms = results.row("inputs.indication"), results.row("inputs.tax_multiplier")
    lines = Lines()

    def term(item: str, label: str, formula: str) -> None:
        lines.add(f"{item}: {label}", results.figure("tax_multiplier_term", item=item), formula)

    term("E", "expenses and profit", "acquisition + general + profit - premium discount")
    term("B", "premium levies", "sum of their provisions")
    ratio = lines.add("Loss assessments, as a ratio to losses", given(settings.loss_assessment_ratio))
    offset = lines.add("Expense offset", given(terms.expense_offset))
    term("A", "adjusted loss assessments", f"{ratio} x (1 - E - B) / (1 - {offset} - B)")
    lines.add("L: provision for losses", results.figure("expense_provision", item="losses"), source=("expenses",))
    lines.add("C: loss adjustment expense, as a ratio to losses", given(settings.lae_ratio))
    lines.add("S: residual market subsidy", given(terms.residual_market_subsidy or 0))
    formula = "(E + L x (1 + C + A)) / (E + L x (1 + C)) / (1 - B - S)"
    lines.add(results.label("tax_multiplier"), results.figure("tax_multiplier"), formula, style="answer")
    return Exhibit(("tax multiplier",), "Tax multiplier", [lines.table()])


def _retro_factors(results: FilingResults) -> Exhibit:
    quantity = "limited_retro_development_factor"
    factors = sorted(results.rows("inputs.retro_development"), key=lambda row: row.adjustment)
    rows = [Row(["No loss limit", None, None, *(given(row.factor) for row in factors)])]
    for limit in sorted(results.rows("inputs.excess_loss_factors"), key=lambda row: (row.hazard_group, row.loss_limit)):
        cells = [
            results.figure(quantity, f"{limit.hazard_group}_{limit.loss_limit}", item=row.adjustment) for row in factors
        ]
        rows.append(Row([limit.hazard_group, fixed(limit.loss_limit), given(limit.factor), *cells]))
    headings: list[Heading] = ["Hazard group", "Loss limit", "Excess loss factor"]
    headings += [("Adjustment", str(row.adjustment)) for row in factors]
    table = Table("", headings, rows, results.definitions(quantity) if len(rows) > 1 else [])
    return Exhibit(("retro",), "Retrospective development factors", [table], "Retrospective factors")
