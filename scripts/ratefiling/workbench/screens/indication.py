"""The indication's exhibits, with the inputs that lead from the loss ratios to the change."""

from ratefiling.reports.exhibits import expenses, loss_ratios
from ratefiling.reports.exhibits import indication as indication_exhibits
from ratefiling.reports.exhibits.drivers import drivers
from ratefiling.text.words import titled
from ratefiling.workbench.screens.grids import grid
from ratefiling.workbench.screens.parts import Screen

INPUTS = {
    "weights": ("experience_years", "blended_filings"),
    "laws": ("law_adjustments",),
    "expenses": ("expenses",),
    "credibility": ("credibility",),
    "steps": ("indication_steps",),
    "settings": ("indication", "markets"),
}


def indication(screen: Screen) -> None:
    results, part = screen.results, screen.choose({name: titled(name) for name in ["overview", *INPUTS]})
    for name in INPUTS.get(part, ()):
        screen.add(titled(name), grid(screen, name))
    screen.add("Drivers", *screen.footnoted(*drivers(results)))
    screen.show(expenses.exhibits(results) if part == "expenses" else [])
    screen.show(loss_ratios.exhibits(results)[:1] if part == "weights" else [])
    screen.show(indication_exhibits.exhibits(results))
