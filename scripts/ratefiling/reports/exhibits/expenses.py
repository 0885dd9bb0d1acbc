"""Expense provisions and assessments."""

from ratefiling.reports.document import Cell, Exhibit, given
from ratefiling.reports.lines import Lines, span, total
from ratefiling.reports.results import FilingResults, grouped
from ratefiling.text.words import spoken, titled

PERIODS = ("current", "proposed")


def exhibits(results: FilingResults) -> list[Exhibit]:
    pages = [_expenses(results)] if results.keys("loss_cost_share") else []
    return [*pages, _assessments(results)] if results.rows("inputs.assessments") else pages


def _expenses(results: FilingResults) -> Exhibit:
    lines = Lines([titled(period) for period in PERIODS])
    lines.heading("Provisions, as shares of premium")
    cited = []
    provisions = sorted(
        results.rows("inputs.expenses"), key=lambda row: (row.category == "other", row.category, row.name)
    )
    for name, rows in grouped(provisions, "name").items():
        shares = {row.period: row.provision for row in rows}
        category = "" if rows[-1].category in name else spoken(rows[-1].category)
        cited.append(lines.add(titled(name), [given(shares.get(period)) for period in PERIODS], category))
    cells: list[Cell] = [results.figure("loss_cost_share", item=period) for period in PERIODS]
    share = lines.add(results.label("loss_cost_share"), cells, f"1 - sum of {span(cited)}", style="total")

    if permissible := results.figure("permissible_loss_ratio"):

        def provision(label: str, item: str, formula: str) -> str:
            return lines.add(label, results.figure("expense_provision", item=item), formula)

        settings = results.row("inputs.indication")
        lines.heading("The loss cost share, divided")
        lae = lines.add("Loss adjustment expense, as a ratio to losses", given(settings.lae_ratio))
        ratio = lines.add("Loss assessments, as a ratio to losses", given(settings.loss_assessment_ratio))
        assessed = provision(
            "Provision for loss assessments", "loss_assessment", f"{share} x {ratio} / (1 + {lae} + {ratio})"
        )
        allowed = lines.add(
            results.label("permissible_loss_ratio"), permissible, f"{share} - {assessed}", style="answer"
        )
        losses = provision("Provision for losses", "losses", f"{allowed} / (1 + {lae})")
        provision("Provision for loss adjustment expense", "loss_adjustment_expense", f"{allowed} - {losses}")
        provision("Total underwriting provision", "underwriting_total", f"1 - {allowed}")
    return Exhibit(("expenses",), "Expense provisions", [lines.table()])


def _assessments(results: FilingResults) -> Exhibit:
    kinds = grouped(results.rows("inputs.assessments"), "kind")
    lines = Lines(["Amount", "Rate"])
    lines.heading("Bases")
    bases = {row.name: lines.add(titled(row.name), [given(row.value, 0)]) for row in kinds["base"]}

    def funds(kind: str, base: str) -> list[str]:
        return [
            lines.add(
                titled(row.name),
                [given(row.value, 0), results.figure("assessment_rate", item=row.name)],
                f"amount / {bases[base]}",
            )
            for row in kinds[kind]
        ]

    if kinds["employer_fund"]:
        lines.heading("Funds assessed on employers")
        cited = funds("employer_fund", "premium")
        cells: list[Cell] = [results.figure("assessment_total"), results.figure("employer_assessment_factor")]
        lines.add(results.label("employer_assessment_factor"), cells, total(cited), style="answer")
    if load := results.figure("loss_based_assessment_load"):
        lines.heading("Funds assessed on losses, and increments")
        cited = funds("loss_based_fund", "paid_losses")
        cited += [lines.add(titled(row.name), given(row.value)) for row in kinds["increment"]]
        lines.add(results.label("loss_based_assessment_load"), load, total(cited), style="answer")
    return Exhibit(("assessments",), "Assessments", [lines.table()])
