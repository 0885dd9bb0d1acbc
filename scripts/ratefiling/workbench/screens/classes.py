"""The class rates with their changes and limits, and a place to select each."""

from ratefiling.reports.document import Paragraph, Row, Table, given, worked
from ratefiling.reports.exhibits import class_rates
from ratefiling.text.words import titled
from ratefiling.what_ifs.variants import where
from ratefiling.workbench.screens.grids import grid
from ratefiling.workbench.screens.parts import RowSearch, Screen, setting

HEADINGS = ["Class", "Description", "Group", "Current", "Indicated", "Lower limit", "Upper limit", "Rate", "Change"]


def classes(screen: Screen) -> None:
    results = screen.results
    if screen.choose({"rates": "Rates", "balance": "Balance and limits"}) == "balance":
        screen.show(class_rates.exhibits(results)[:1])
        screen.add("Class book", grid(screen, "class_book"))
        return
    selected = {row["item"]: row["value"] for row in where(screen.filing, "selections", quantity="manual_rate")}
    rows = []
    for rate in class_rates.classes(results):
        code, steps = rate.class_code, results.row("int_class_rates", class_code=rate.class_code)
        numbers = [
            given(results.row("inputs.classes", class_code=code), "current_rate", rate.rate_decimals),
            results.figure("indicated_rate", item=code),
            *(worked(steps, limit, rate.rate_decimals) for limit in ("lower_limit", "upper_limit")),
            results.figure("manual_rate", item=code),
            class_rates.rate_change(results, code),
        ]
        select = setting(selected.get(code, ""), f"Class {code} selected rate", "manual_rate", code)
        note = ", ".join(class_rates.status(rate))
        rows.append(Row([code, rate.description, titled(rate.industry_group), *numbers, select, note]))
    table = Table("", [*HEADINGS, "Selected", "Note"], rows)
    search = RowSearch("Search by code, description, group or note")
    screen.add("Class rates", Paragraph(class_rates.overview(results)), search, *screen.footnoted(table))
