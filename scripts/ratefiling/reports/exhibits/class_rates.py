"""The class rates: their balance, the rate table and the multipliers behind it."""

from ratefiling.reports.charts.changes import Spread, class_change_chart
from ratefiling.reports.document import Block, Cell, Exhibit, Heading, Link, Number, Row, Table, change, fixed, given
from ratefiling.reports.lines import Lines, product
from ratefiling.reports.results import FilingResults, Record, grouped
from ratefiling.text.numbers import counted, format_number
from ratefiling.text.words import group_name, listed, titled

CATEGORIES = ("serious", "non_serious", "medical_only")


def classes(results: FilingResults) -> list[Record]:
    return sorted(results.rows("class_rates"), key=lambda row: row.class_code)


def scopes(results: FilingResults) -> list[Record]:
    return sorted(results.rows("class_balance"), key=lambda row: row.scope)


def step(results: FilingResults, name: str, group: str = "") -> Number | None:
    """A factor that the calculation took from the class book or else the indication. It is not a figure."""
    row = results.row("explain_lookups", lookup=name, segment=group)
    return fixed(float(row.found), 4) if row else None


def exhibits(results: FilingResults) -> list[Exhibit]:
    if not results.rows("class_rates"):
        return []
    return [_balance(results), _rate_table(results), _multipliers(results)]


def overview(results: FilingResults) -> str:
    rates = results.rows("class_rates")
    counts = {
        ("is held at a swing limit", "are held at a swing limit"): sum(row.is_limited for row in rates),
        ("is not reviewed", "are not reviewed"): sum(row.is_non_reviewed for row in rates),
        ("is new", "are new"): sum(row.current_rate is None for row in rates),
        ("has a selected rate", "have selected rates"): sum(row.is_selected for row in rates),
    }
    kinds = listed([counted(count, *phrases) for phrases, count in counts.items() if count])
    text = f"The filing sets rates for {counted(len(rates), 'class', 'classes')}" + (
        f", of which {kinds}." if kinds else "."
    )
    if unbalanced := [group_name(row.scope).lower() for row in scopes(results) if not row.is_balanced]:
        return f"{text} The rates do not balance to the target change for {listed(unbalanced)}."
    is_tested = any(row.achieved_change is not None for row in scopes(results))
    return f"{text} They balance to the target change within its tolerance." if is_tested else text


def spread_chart(results: FilingResults) -> list[Block]:
    members = grouped((row for row in results.rows("class_rates") if row.rate_change is not None), "scope")
    spreads = {
        group_name(scope.scope): Spread(
            [row.rate_change for row in members[scope.scope]],
            [row.rate_change for row in members[scope.scope] if row.is_limited],
            (scope.lowest_change, scope.highest_change),
            scope.target_change,
        )
        for scope in scopes(results)
        if members[scope.scope]
    }
    return [class_change_chart(spreads)] if spreads else []


def _balance(results: FilingResults) -> Exhibit:
    rows, book = scopes(results), results.row("inputs.class_book")
    lines = Lines([group_name(row.scope) for row in rows])

    def add(label: str, column: str, decimals: int, formula: str = "") -> str:
        return lines.add(label, [fixed(getattr(row, column), decimals) for row in rows], formula)

    def figures(quantity: str) -> list[Cell]:
        return [results.figure(quantity, row.scope) for row in rows]

    lines.heading(f"Premium on the exposure of the latest {counted(book.test_years, 'year')}")
    current = add("At current rates", "current_premium", 0)
    proposed = add("At proposed rates", "proposed_premium", 0)
    achieved = lines.add("Achieved change", figures("achieved_change"), f"{proposed} / {current}", style="answer")
    lines.heading("Balance")
    target = add("Target change", "target_change", 4)
    shortfall = add("Shortfall", "shortfall", 4, f"{target} - {achieved}")
    tolerance = lines.add("Tolerance", [given(row.balance_tolerance) for row in rows])
    lines.add(
        "In balance",
        ["Not tested" if row.achieved_change is None else "Yes" if row.is_balanced else "No" for row in rows],
        f"{shortfall} is within {tolerance}",
        style="total",
    )
    lines.add(
        results.label("rate_correction"), figures("rate_correction"), f"applied to bring {achieved} toward {target}"
    )
    lines.heading("Swing limits")
    add("Lowest change", "lowest_change", 2, f"{target} - {book.swing_limit:g}, rounded")
    add("Highest change", "highest_change", 2, f"{target} + {book.swing_limit:g}, rounded")
    add("Classes", "class_count", 0)
    add("Classes held at a limit", "limited_class_count", 0)
    return Exhibit(("balance",), "Class changes and their balance", [*spread_chart(results), lines.table()], "Balance")


def status(rate: Record) -> list[str]:
    flags = {
        f"{rate.binding_limit} limit": rate.is_limited,
        "non-reviewed": rate.is_non_reviewed,
        "non-payroll": rate.exposure_basis != "payroll",
        "new": rate.current_rate is None,
    }
    return [name for name, applies in flags.items() if applies]


def _rate_table(results: FilingResults) -> Exhibit:
    rates = classes(results)

    def figures(quantity: str) -> list[Cell]:
        return [results.figure(quantity, item=row.class_code) for row in rates]

    columns: dict[str, list[Cell]] = {
        "Class": [Link(row.class_code, ("class", row.class_code)) for row in rates],
        "Description": [row.description for row in rates],
        "Current rate": [given(row.current_rate, row.rate_decimals) for row in rates],
        "Indicated rate": figures("indicated_rate"),
        "Manual rate": figures("manual_rate"),
        "Change": [change(row.rate_change, 1) for row in rates],
        "Loss cost": figures("class_loss_cost"),
        "Minimum premium": figures("minimum_premium"),
        "Note": [", ".join(status(row)) for row in rates],
    }
    columns = {name: cells for name, cells in columns.items() if any(cells)}
    groups: dict[str, list[Row]] = {group: [] for group in sorted({row.industry_group for row in rates})}
    for rate, *cells in zip(rates, *columns.values(), strict=True):
        groups[rate.industry_group].append(Row(cells))
    rows = [row for group, members in groups.items() for row in [Row([titled(group)], "heading"), *members]]
    has_units = any(row.exposure_basis != "payroll" for row in rates)
    note = "Rates are per $100 of payroll" + (", or per unit for a non-payroll class." if has_units else ".")
    return Exhibit(("rate table",), "Rate table", [Table("", list(columns), rows[len(groups) == 1 :], [note])])


def _multipliers(results: FilingResults) -> Exhibit:
    lines = Lines([titled(category) for category in CATEGORIES])
    lines.add("Level factor", [step(results, "level_factor") for _ in CATEGORIES])
    lines.add("Test correction", [results.figure("test_correction", category) for category in CATEGORIES])
    tests = lines.table("Pure premium factors", results.definitions("test_correction"))

    scope_of = dict(sorted((row.industry_group, row.scope) for row in results.rows("class_rates")))
    lines.next_columns([titled(group) for group in scope_of])

    def for_all(quantity: str, formula: str = "") -> str:
        return lines.add(results.label(quantity), [results.figure(quantity) for _ in scope_of], formula)

    permissible = results.row("inputs.class_book").permissible_loss_ratio
    cited = [
        for_all("pure_premium_correction"),
        lines.add("Off-balance factor", [step(results, "off_balance_factor", group) for group in scope_of]),
        for_all(
            "expense_multiplier",
            "1 / permissible loss ratio" + (f" of {format_number(permissible, 4)}" if permissible else ""),
        ),
        lines.add("Benefit factor", [step(results, "benefit_factor") for _ in scope_of]),
        lines.add(
            "Rate correction",
            [results.figure("rate_correction", scope) for scope in scope_of.values()],
            source=("balance",),
        ),
    ]
    cells: list[Cell] = [results.figure("composite_multiplier", group) for group in scope_of]
    lines.add(results.label("composite_multiplier"), cells, product(cited), style="answer")
    composite = lines.table("From pure premium to rate", results.definitions("pure_premium_correction"))
    return Exhibit(("multipliers",), "Corrections and composite multipliers", [tests, composite], "Multipliers")


def expected_loss_rates(results: FilingResults) -> list[Exhibit]:
    rates = grouped(results.rows("expected_loss_rates"), "class_code")
    years = sorted({row.origin_year for row in results.rows("expected_loss_rates")})
    rows = []
    for rate in classes(results):
        if by_year := {row.origin_year: row.expected_loss_rate for row in rates[rate.class_code]}:
            values = [rate.manual_rate, *map(by_year.get, years)]
            rows.append(
                Row(
                    [
                        rate.class_code,
                        titled(rate.industry_group),
                        *(given(value, rate.rate_decimals) for value in values),
                    ]
                )
            )
    headings: list[Heading] = ["Class", "Industry group", "Manual rate"]
    headings += [(f"Expected loss rate, by {results.year_name}", str(year)) for year in years]
    note = "Each is the manual rate times its group's approved expected loss factor for the year."
    return (
        [Exhibit(("expected loss rates",), "Expected loss rates", [Table("", headings, rows, [note])])] if rows else []
    )
