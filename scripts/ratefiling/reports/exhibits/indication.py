"""From the years' loss ratios to the overall change, and on to each industry group's."""

from ratefiling.reports.document import Cell, Exhibit, Row, Table, given
from ratefiling.reports.lines import Lines, product, span
from ratefiling.reports.results import FilingResults, grouped
from ratefiling.text.numbers import counted
from ratefiling.text.words import capitalized, formula_heading, group_name, long_date, prices, titled


def exhibits(results: FilingResults) -> list[Exhibit]:
    if not results.filing.has_indication:
        return []
    lines = Lines([*map(titled, results.segments), "Total"])
    filed = _changes(results, lines, _loss_ratios(results, lines))
    tables = [lines.table()]
    groups = sorted({key.segment for key in results.keys("selected_collectible_ratio")}, key=lambda g: (g == "all", g))
    if groups:
        tables.append(_group_changes(results, lines, groups, filed))
    main = results.markets[0]
    title = f"Indicated change in {prices(main.market, main.price_basis, name_market=False)}"
    page = Exhibit(("indication",), title, tables, "Indicated change")
    return [page, _collectible_ratios(results, groups)] if groups else [page]


def by_segment(results: FilingResults, quantity: str, year: int | str = "", item: str = "") -> list[Cell]:
    return [results.figure(quantity, segment, year, item) for segment in [*results.segments, "total"]]


def _loss_ratios(results: FilingResults, lines: Lines) -> str:
    years, name = results.years("trended_loss_ratio"), capitalized(results.year_name)
    weights = {row.origin_year: row.weight for row in results.rows("inputs.experience_years") if row.weight > 0}
    weighting = "" if len(set(weights.values())) == 1 else f", weighted {' : '.join(f'{weights[y]:g}' for y in years)}"

    lines.heading("Loss ratios at current level")
    cited = [
        lines.add(
            f"{name} {year}", by_segment(results, "loss_ratio", year, "average"), source=("loss ratio", str(year))
        )
        for year in years
    ]
    lines.add("Average", by_segment(results, "average_loss_ratio"), f"mean of {span(cited)}{weighting}", style="total")

    lines.heading(f"Trended to {long_date(results.row('inputs.indication').trend_to_date)}")
    cited = [
        lines.add(
            f"{name} {year}",
            by_segment(results, "trended_loss_ratio", year),
            f"{line} x trend",
            [("trend", segment) for segment in results.segments],
        )
        for year, line in zip(years, cited, strict=True)
    ]
    trended = lines.add(
        "Average", by_segment(results, "average_trended_loss_ratio"), f"mean of {span(cited)}{weighting}", style="total"
    )

    lines.heading("Changes in law")
    cited = []
    for law, rows in grouped(results.rows("inputs.law_adjustments"), "law").items():
        factors = {row.segment: row.factor for row in rows}
        cited.append(lines.add(titled(law), [given(factors.get(segment)) for segment in results.segments]))
    factor = lines.add(results.label("law_factor"), by_segment(results, "law_factor"), product(cited) or "no changes")
    quantity = "law_adjusted_loss_ratio"
    return lines.add(results.label(quantity), by_segment(results, quantity), product([trended, factor]), style="total")


def _changes(results: FilingResults, lines: Lines, adjusted: str) -> dict[str, str]:
    """Returns the line of each market's filed change."""
    settings = results.row("inputs.indication")

    def add(quantity: str, formula: str, segment: str = "") -> str:
        return lines.add(results.label(quantity), results.figure(quantity, segment), formula)

    lines.heading("Overall change")
    excess = lines.add("Excess loss factor", given(settings.excess_loss_factor))
    loaded = add("loss_ratio_with_excess", f"{adjusted} / (1 - {excess})", "total")
    add("excess_loss_provision", f"{loaded} - {adjusted}", "total")
    if permissible := results.figure("permissible_loss_ratio"):
        loaded += " / " + lines.add(results.label("permissible_loss_ratio"), permissible, source=("expenses",))
    experience = add("experience_change", loaded)
    formula = product([experience, lines.add("Future benefit factor", given(settings.future_benefit_factor))])

    filed, indicated = {}, ""
    for market in results.markets:
        name = prices(market.market, market.price_basis, len(results.markets) > 1)
        if indicated:
            current, proposed = (
                lines.add(
                    f"{titled(period)} loss cost share",
                    results.figure("loss_cost_share", item=period),
                    source=("expenses",),
                )
                for period in ("current", "proposed")
            )
            formula = f"{indicated} x {proposed} / {current}"
        figure = results.figure("indicated_change", item=market.market)
        formula = indicated = lines.add(f"Indicated change in {name}", figure, formula, style="answer")
        terms = results.row("inputs.markets", market=market.market)
        if terms and terms.compromise_factor not in (None, 1):
            formula = product([indicated, lines.add("Compromise factor", given(terms.compromise_factor))])
        figure = results.figure("filed_change", item=market.market)
        filed[market.market] = lines.add(
            f"Filed change in {name}", figure, formula, style="" if formula == indicated else "answer"
        )
    return filed


def _group_changes(results: FilingResults, lines: Lines, groups: list[str], filed: dict[str, str]) -> Table:
    def by_group(quantity: str, item: str = "") -> list[Cell]:
        return [results.figure(quantity, group, item=item) for group in groups]

    lines.next_columns([group_name(group) for group in groups])
    ratios = {row.industry_group: row.current_collectible_ratio for row in results.rows("inputs.industry_groups")}
    current = lines.add("Current collectible ratio", [given(ratios.get(group)) for group in groups])
    quantity = "selected_collectible_ratio"
    selected = lines.add(results.label(quantity), by_group(quantity), source=("collectible",))
    quantity = "collectible_ratio_change"
    moved = lines.add(results.label(quantity), by_group(quantity), f"{selected} / {current}")
    for market in results.markets:
        name = prices(market.market, market.price_basis, len(results.markets) > 1)
        cells = by_group("manual_change", market.market)
        manual = lines.add(f"Manual change in {name}", cells, product([filed[market.market], moved]), style="answer")
        if any(cells := by_group("offset_manual_change", market.market)):
            terms = results.row("inputs.markets", market=market.market)
            old = lines.add("Current surcharge offset", given(terms.current_surcharge_offset))
            new = lines.add("Proposed surcharge offset", given(terms.proposed_surcharge_offset))
            lines.add(results.label("offset_manual_change"), cells, f"{manual} x {new} / {old}", style="answer")
    return lines.table(
        "Changes by industry group",
        ["For all groups, the change is the mean of the groups' changes, weighted by manual premium."],
    )


def _collectible_ratios(results: FilingResults, groups: list[str]) -> Exhibit:
    rows = []
    for group in groups:
        rows.append(Row([group_name(group)], "heading"))
        years: list[int | str] = [*results.years("manual_premium", segment=group), ""]
        for year in years:
            cells = [
                results.figure(name, group, year)
                for name in ("manual_premium", "collected_premium", "collectible_ratio")
            ]
            rows.append(Row([str(year or "All years"), *cells]))
        rows.append(Row(["Selected", None, None, results.figure("selected_collectible_ratio", group)], "total"))
    count = results.row("inputs.indication").collectible_years
    note = f"The selected ratio pools {'the latest ' + counted(count, 'year') if count else 'all years'}."
    columns = {"Manual premium": "(1)", "Collected premium": "(2)", "Ratio": "(1) / (2)"}
    headings = ["Manual year", *(formula_heading(*column) for column in columns.items())]
    return Exhibit(("collectible",), "Collectible premium ratios", [Table("", headings, rows, [note])])
