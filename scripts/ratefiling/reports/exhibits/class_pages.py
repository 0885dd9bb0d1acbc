"""A page for each class: its experience, its pure premiums and its rate."""

from collections import defaultdict
from typing import NamedTuple

from ratefiling.reports.document import (
    Block,
    Cell,
    Exhibit,
    Number,
    Paragraph,
    Row,
    RowStyle,
    Table,
    Topic,
    change,
    fixed,
    given,
)
from ratefiling.reports.exhibits.class_rates import CATEGORIES, classes, status, step
from ratefiling.reports.exhibits.statewide import BENEFITS, INJURIES
from ratefiling.reports.lines import Lines, product
from ratefiling.reports.results import FilingResults, Record, grouped
from ratefiling.text.numbers import format_number, given_decimals
from ratefiling.text.words import capitalized, titled

SECTIONS = {
    "claims": "Claims",
    "reported": "Reported losses",
    "translated": "Translated losses, after the claim limits",
    "excess_over_limit": "Excess over the claim limits",
}


class Terms(NamedTuple):
    """What every class's page draws on."""

    book: Record
    classes: dict[str, Record]
    level_factor: Number | None
    reference_scale: Number | None


def exhibits(results: FilingResults) -> list[Exhibit]:
    exposures, losses, adjustments = (
        grouped(results.rows(table), "class_code")
        for table in ("inputs.class_exposure", "class_experience", "inputs.class_adjustments")
    )
    years = sorted(
        {row.manual_year for table in ("inputs.class_exposure", "class_experience") for row in results.rows(table)}
    )
    terms = Terms(
        results.row("inputs.class_book"),
        {row.class_code: row for row in results.rows("inputs.classes")},
        step(results, "level_factor"),
        step(results, "reference_scale"),
    )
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
            _experience(results, rate, years, exposures[code], losses[code]),
            _rate(results, terms, rate, adjustments[code]),
        ]
        pages.append(
            Exhibit(
                ("class", code), f"Class {code}" + (f": {rate.description}" if rate.description else ""), blocks, code
            )
        )
    return pages


def _experience(
    results: FilingResults, rate: Record, years: list[int], exposures: list[Record], losses: list[Record]
) -> Table:
    code = rate.class_code
    exposure = {row.manual_year: row.exposure for row in exposures}
    name = "Payroll" if rate.exposure_basis == "payroll" else "Exposure, in units"
    reported = [results.figure("class_reported_losses", year=year, item=code) for year in [*map(str, years), ""]]
    rows = [
        Row([name, *(fixed(exposure.get(year)) for year in years), results.figure("class_exposure", item=code)]),
        Row(["Total reported losses", *reported]),
    ]
    kinds: dict[tuple[str, str], dict[int, Record]] = defaultdict(dict)
    for row in sorted(losses, key=lambda row: (BENEFITS.index(row.benefit), INJURIES.index(row.injury_type))):
        kinds[row.injury_type, row.benefit][row.manual_year] = row
    for column, heading in SECTIONS.items():
        section = []
        for (injury, benefit), by_year in kinds.items():
            amounts = [getattr(by_year.get(year), column, None) or None for year in years]
            if any(amounts):
                name = titled(injury) + ("" if column == "claims" or injury == "medical_only" else f", {benefit}")
                section.append(Row([name, *map(fixed, amounts), fixed(sum(filter(None, amounts)))]))
        rows += [Row([heading], "heading"), *section] if section else []
    return Table("", ["Manual year", *map(str, years), "All years"], rows)


def _rate(results: FilingResults, terms: Terms, rate: Record, adjustments: list[Record]) -> Table:
    code = rate.class_code
    lines = Lines([*map(titled, CATEGORIES), "Total"])

    def add(quantity: str, formula: str = "", source: Topic = ()) -> str:
        cells: list[Cell] = [results.figure(quantity, category, item=code) for category in (*CATEGORIES, "total")]
        return lines.add(results.label(quantity), cells, formula, source)

    exposure = "payroll in hundreds" if rate.exposure_basis == "payroll" else "exposure"
    amounts = {row.category: row.amount for row in adjustments}
    translated = add("class_translated_losses")
    adjustment = lines.add(
        "IBNR and frequency adjustment", [fixed(amounts.get(category, 0)) for category in CATEGORIES]
    )
    total = add("class_total_losses", f"{translated} + {adjustment}, at least 0")
    tested = add("pre_test_pure_premium", f"{total} / {exposure}")
    tested = add("post_test_pure_premium", f"{tested} x test correction", ("multipliers",))
    underlying = add("underlying_pure_premium")
    on_level = add("on_level_pure_premium", f"{underlying} x level factor", ("multipliers",))
    add("class_expected_losses", f"{underlying} x {exposure}")
    z = add(
        "class_credibility",
        source=(f"{'payroll' if rate.exposure_basis == 'payroll' else 'expected_loss'}_credibility_threshold",),
    )
    formula = add("formula_pure_premium", f"{z} x {tested} + (1 - {z}) x {on_level}")
    proposed = add("proposed_pure_premium", f"middle total of {tested}, {on_level} and {formula}")
    _manual_rate(results, terms, lines, rate, proposed)
    return lines.table()


def _manual_rate(results: FilingResults, terms: Terms, lines: Lines, rate: Record, proposed: str) -> None:
    def add(quantity: str, formula: str, style: RowStyle = "") -> str:
        figure = results.figure(quantity, item=rate.class_code)
        return lines.add(results.label(quantity), figure, formula, style=style) if figure else ""

    composite = lines.add(
        "Composite multiplier",
        results.figure("composite_multiplier", rate.industry_group),
        source=("multipliers",),
        style="opening",
    )
    current = (
        "" if rate.current_rate is None else lines.add("Current rate", given(rate.current_rate, rate.rate_decimals))
    )
    formula = f"{proposed} x {composite}"
    if rate.is_non_reviewed:
        formula = _non_reviewed(results, terms, lines, rate, current, composite)
    formula = add("indicated_rate", formula)
    if rate.lower_limit is not None:
        lower, upper = (format_number(limit, rate.rate_decimals + 2) for limit in (rate.lower_limit, rate.upper_limit))
        formula += f", held between {lower} and {upper}"
    manual = add("manual_rate", "selected" if rate.is_selected else formula, "answer")
    if rate.rate_change is not None:
        lines.add("Change", change(rate.rate_change, 1), f"{manual} / {current} - 1")
    if share := results.figure("loss_cost_share", item="proposed"):
        add("class_loss_cost", f"{manual} x loss cost share of {share.text}")
    if results.figure("minimum_premium", item=rate.class_code):
        add("minimum_premium", f"{manual} x {_minimum_premium(terms, rate.class_code)}")


def _non_reviewed(
    results: FilingResults, terms: Terms, lines: Lines, rate: Record, current: str, composite: str
) -> str:
    """Adds the lines that a non-reviewed class's rate comes from, and returns its formula."""
    target = fixed(results.row("class_balance", scope=rate.scope).target_change, 4)
    moved = f"{current} x {lines.add('Target change', target, source=('balance',))}"
    reference = terms.classes[rate.class_code].reference_loss_cost
    if reference is None or rate.exposure_basis != "payroll" or not terms.book.reference_weight:
        return moved
    cited = [
        lines.add("Reference loss cost", given(reference, 2)),
        lines.add("Reference scale", terms.reference_scale, "to the level of the underlying pure premiums"),
        lines.add("Level factor", terms.level_factor, source=("multipliers",)),
    ]
    weight = lines.add("Reference weight", given(terms.book.reference_weight, 2))
    return f"{product([weight, *cited, composite])} + (1 - {weight}) x {moved}"


def _minimum_premium(terms: Terms, code: str) -> str:
    def amount(value: float) -> str:
        return format_number(value, given_decimals(value))

    book, own = terms.book, terms.classes[code].minimum_premium_multiplier
    formula = amount(book.minimum_premium_multiplier if own is None else own)
    if book.expense_constant:
        formula += f" + {amount(book.expense_constant)}"
    most = book.maximum_minimum_premium
    return formula if most is None else f"{formula}, at most {amount(most)}"
