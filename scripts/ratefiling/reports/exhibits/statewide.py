"""The statewide experience of the payroll classes, and the credibility standards and claim limits drawn from it."""

from ratefiling.reports.document import Cell, Exhibit, Heading, Row, Table, fixed, given
from ratefiling.reports.exhibits.class_rates import CATEGORIES
from ratefiling.reports.layout import folded
from ratefiling.reports.lines import Lines
from ratefiling.reports.shown import ShownResults
from ratefiling.text.words import titled

INJURIES = ("death", "permanent_total", "major", "minor", "temporary", "medical_only")
BENEFITS = ("indemnity", "medical")


def exhibits(results: ShownResults) -> list[Exhibit]:
    if not results.rows("class_rates"):
        return []
    bases = [basis for basis in ("reported", "translated") if results.keys("statewide_losses", basis=basis)]
    tables = {
        "expected_loss_credibility_threshold": "Expected losses",
        "payroll_credibility_threshold": "Payroll in hundreds",
    }
    return [
        *(_experience(results, basis) for basis in bases),
        _standards(results),
        *(_credibility_table(results, quantity, name) for quantity, name in tables.items() if results.keys(quantity)),
    ]


def _experience(results: ShownResults, basis: str) -> Exhibit:
    years: list[int | str] = [*results.years("statewide_payroll"), ""]

    def by_year(quantity: str, segment: str) -> list[Cell]:
        return [results.figure(quantity, segment, year, basis=basis) for year in years]

    lines = Lines(results, [str(year or "All years") for year in years])
    lines.add("Payroll", [results.figure("statewide_payroll", year=year) for year in years])
    for segment in ("total", "medical"):
        lines.add(f"{titled(segment)} losses", by_year("statewide_losses", segment))
        cells = by_year("statewide_pure_premium", segment)
        lines.add(f"{titled(segment)} pure premium", cells, style="total")
    sections = {"Claims": ("statewide_claims", "")}
    sections |= {
        f"{titled(benefit)} losses, in hundreds": ("statewide_losses_hundreds", f"_{benefit}") for benefit in BENEFITS
    }
    for heading, (quantity, suffix) in sections.items():
        lines.heading(heading)
        for injury in INJURIES:
            if any(cells := by_year(quantity, injury + suffix)):
                lines.add(titled(injury), cells)
    note = "Payroll classes only, by manual year."
    if basis == "translated":
        note += " Translated losses are at the proposed level, with the excess over the claim limits added back."
    return Exhibit(("statewide", basis), f"Statewide experience, {basis}", [lines.table(notes=[note])])


def _standards(results: ShownResults) -> Exhibit:
    quantities = ("case_count", "case_losses_hundreds", "average_cost_hundreds")
    rows = [
        Row(
            [titled(kind), *(results.figure(quantity, kind) for quantity in quantities)],
            "total" if kind not in INJURIES else "",
        )
        for kind in (*INJURIES[:3], "serious", *INJURIES[3:5], "non_serious", "medical_only")
        if results.figure("case_count", kind)
    ]
    costs = Table("Average cost per case", ["Injury type", *map(results.label, quantities)], rows)
    tables = [costs, _full_credibility(results), _claim_limits(results)]
    return Exhibit(
        ("standards",),
        "Credibility standards and claim limits",
        [table for table in tables if table.rows],
        "Standards and limits",
    )


def _full_credibility(results: ShownResults) -> Table:
    lines = Lines(results, [titled(category) for category in CATEGORIES])
    for quantity in ("credibility_standard", "payroll_conversion_factor"):
        if any(cells := [results.figure(quantity, category) for category in CATEGORIES]):
            lines.add_with_operands("", cells, "total")
    return lines.table("Full credibility")


def _claim_limits(results: ShownResults) -> Table:
    limits, book = ("per_claim_limit", "per_accident_limit"), results.row("inputs.class_book")
    rows = [
        Row(
            [
                row.hazard_group,
                given(row, "relativity", 3),
                *(results.figure(limit, item=row.hazard_group) for limit in limits),
            ]
        )
        for row in results.rows("inputs.hazard_groups")
    ]
    multiples = f"The multiples are {book.claim_limit_multiple:g} and {book.accident_limit_multiple:g}."
    headings = ["Hazard group", "Relativity", *map(results.label, limits)]
    return Table("Claim limits", headings, rows, [" ".join([*results.definitions(*limits), multiples])])


def _credibility_table(results: ShownResults, quantity: str, name: str) -> Exhibit:
    steps = sorted({key.item for key in results.keys(quantity)}, key=float, reverse=True)
    rows = [
        Row([fixed(float(step), 2), *(results.figure(quantity, kind, item=step) for kind in CATEGORIES)])
        for step in steps
    ]
    headings: list[Heading] = ["Credibility", *map(titled, CATEGORIES)]
    notes = results.definitions(quantity)
    if quantity.startswith("expected"):
        notes[0] += f" The exponent is {results.row('inputs.class_book').credibility_exponent:g}."
    title = f"{name} needed for each credibility"
    return Exhibit((quantity,), title, [folded(Table("", headings, rows, notes), 2)], f"Credibility by {name.lower()}")
