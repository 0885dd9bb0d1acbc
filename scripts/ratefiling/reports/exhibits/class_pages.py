"""A page for each class: its experience, its pure premiums and its rate."""

from collections import defaultdict

from ratefiling.reports.document import Block, Exhibit, Paragraph, Row, Table, Topic, change, fixed, given, worked
from ratefiling.reports.exhibits.class_rates import CATEGORIES, classes, status
from ratefiling.reports.exhibits.statewide import BENEFITS, INJURIES
from ratefiling.reports.lines import Lines
from ratefiling.reports.shown import ShownResults
from ratefiling.results.record import Record
from ratefiling.text.words import capitalized, titled

SECTIONS = {
    "claims": "Claims",
    "reported": "Reported losses",
    "translated": "Translated losses, after the claim limits",
    "excess_over_limit": "Excess over the claim limits",
}


def exhibits(results: ShownResults) -> list[Exhibit]:
    years = results.years("statewide_payroll")
    pages = []
    for rate in classes(results):
        code = rate.class_code
        facts = [
            f"Industry group: {titled(rate.industry_group)}",
            rate.hazard_group and f"Hazard group: {rate.hazard_group}",
            *map(capitalized, status(rate)),
        ]
        blocks: list[Block] = [
            Paragraph(" · ".join(filter(None, facts))),
            _experience(results, rate, years),
            _rate(results, rate),
        ]
        pages.append(
            Exhibit(
                ("class", code), f"Class {code}" + (f": {rate.description}" if rate.description else ""), blocks, code
            )
        )
    return pages


def _experience(results: ShownResults, rate: Record, years: list[int]) -> Table:
    code = rate.class_code
    exposure = {row.manual_year: row for row in results.rows("inputs.class_exposure", class_code=code)}
    losses = results.rows(
        "inputs.class_losses" if results.source_of("class_losses") else "int_class_losses", class_code=code
    )
    name = "Payroll" if rate.exposure_basis == "payroll" else "Exposure, in units"
    reported = [results.figure("class_reported_losses", year=year, item=code) for year in [*map(str, years), ""]]
    rows = [
        Row(
            [
                name,
                *(worked(exposure.get(year), "exposure", 0) for year in years),
                results.figure("class_exposure", item=code),
            ]
        ),
        Row(["Total reported losses", *reported]),
    ]
    kinds: dict[tuple[str, str], dict[int, Record]] = defaultdict(dict)
    for row in sorted(losses, key=lambda row: (BENEFITS.index(row.benefit), INJURIES.index(row.injury_type))):
        kinds[row.injury_type, row.benefit][row.manual_year] = row
    for column, heading in SECTIONS.items():
        section = []
        for (injury, benefit), by_year in kinds.items():
            amounts = [worked(row, column, 0) if row and row[column] else None for row in map(by_year.get, years)]
            if any(amounts):
                name = titled(injury) + ("" if column == "claims" or injury == "medical_only" else f", {benefit}")
                section.append(Row([name, *amounts, fixed(sum(each.value for each in amounts if each))]))
        rows += [Row([heading], "heading"), *section] if section else []
    return Table("", ["Manual year", *map(str, years), "All years"], rows)


def _rate(results: ShownResults, rate: Record) -> Table:
    code = rate.class_code
    lines = Lines(results, [*map(titled, CATEGORIES), "Total"])

    def add(quantity: str, source: Topic = ()) -> None:
        lines.add("", [results.figure(quantity, category, item=code) for category in (*CATEGORIES, "total")], source)

    add("class_translated_losses")
    adjustments = [results.find("inputs.class_adjustments", class_code=code, category=each) for each in CATEGORIES]
    if any(adjustments):
        lines.add("IBNR and frequency adjustment", [worked(row, "amount", 0) for row in adjustments])
    add("class_total_losses")
    add("pre_test_pure_premium")
    add("post_test_pure_premium", ("multipliers",))
    add("underlying_pure_premium")
    add("on_level_pure_premium", ("multipliers",))
    add("class_expected_losses")
    measure = "payroll" if rate.exposure_basis == "payroll" else "expected_loss"
    add("class_credibility", (f"{measure}_credibility_threshold",))
    add("formula_pure_premium")
    add("proposed_pure_premium")
    _manual_rate(results, lines, rate)
    return lines.table()


def _manual_rate(results: ShownResults, lines: Lines, rate: Record) -> None:
    code = rate.class_code
    lines.add("", results.figure("composite_multiplier", rate.industry_group), ("multipliers",), "opening")
    current = given(results.row("inputs.classes", class_code=code), "current_rate", rate.rate_decimals)
    current_line = lines.add("", current) if current else ""
    steps = results.row("int_class_rates", class_code=code)
    lines.add_with_operands("", worked(steps, "unrounded_rate", rate.rate_decimals + 2))
    lines.add("", results.figure("indicated_rate", item=code))
    for limit in filter(None, (worked(steps, name, rate.rate_decimals + 2) for name in ("lower_limit", "upper_limit"))):
        lines.add("", limit, ("balance",))
    manual = lines.add("", results.figure("manual_rate", item=code), style="answer")
    if rate.rate_change is not None:
        lines.add("Change", change(rate.rate_change, 1), note=f"{manual} / {current_line} - 1")
    for figure in filter(None, (results.figure(name, item=code) for name in ("class_loss_cost", "minimum_premium"))):
        lines.add("", figure)
