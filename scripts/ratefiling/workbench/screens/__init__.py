"""Draws the parts of the page, from the book's exhibits and the filing's input tables."""

from collections.abc import Callable, Mapping
from typing import Any

from flask import Flask, render_template
from jinja2 import ChoiceLoader, PackageLoader, StrictUndefined

from ratefiling.reports.layout import panels
from ratefiling.text.numbers import MINUS, format_change, format_number, signed
from ratefiling.text.words import group_name, titled
from ratefiling.what_ifs.summaries import points_between
from ratefiling.workbench.bench import Bench
from ratefiling.workbench.draft import earlier_reasons
from ratefiling.workbench.explaining import Addresses, headline_address
from ratefiling.workbench.screens.classes import classes
from ratefiling.workbench.screens.company import company
from ratefiling.workbench.screens.development import development
from ratefiling.workbench.screens.dots import drawn
from ratefiling.workbench.screens.grids import tables
from ratefiling.workbench.screens.indication import indication
from ratefiling.workbench.screens.parts import Screen, element_id
from ratefiling.workbench.screens.trend import trend
from ratefiling.workbench.spelling import key_cells

# Each with the input tables of which a filing needs one for it. One with no function is a template that needs no build.
SCREENS: dict[str, tuple[Callable[[Screen], None] | None, tuple[str, ...]]] = {
    "development": (development, ("indication",)),
    "trend": (trend, ("indication",)),
    "indication": (indication, ("indication",)),
    "classes": (classes, ("class_book",)),
    "company": (company, ("company_rating",)),
    "tables": (tables, ("filing",)),
    "review": (None, ("indication", "class_book")),
    "scenarios": (None, ("filing",)),
}


def set_up_templates(app: Flask) -> None:
    environment = app.jinja_env
    environment.loader = ChoiceLoader([PackageLoader("ratefiling.workbench"), PackageLoader("ratefiling.reports")])
    environment.undefined, environment.trim_blocks, environment.lstrip_blocks = StrictUndefined, True, True
    environment.globals |= {"panels": panels, "element_id": element_id, "key_cells": key_cells, "points": _points}
    environment.globals |= {"headline_address": headline_address, "earlier_reasons": earlier_reasons, "drawn": drawn}
    environment.filters |= {
        "kind": lambda value: type(value).__name__,
        "titled": titled,
        "group_name": group_name,
        "factor": lambda value: format_number(value, 4),
        "change": lambda value: format_change(value).replace("-", MINUS),
        "signed": lambda value: signed(value).replace("-", MINUS),
    }


def _points(before: float, after: float) -> str:
    return points_between(before, after).replace("-", MINUS)


def screens_of(bench: Bench) -> list[str]:
    return [name for name, (_, needed) in SCREENS.items() if any(map(bench.now.tables.rows, needed))]


def draw_standing(bench: Bench) -> dict[str, Any]:
    """What is in view on every screen. It needs no build."""
    return {
        "filing": bench.saved.names[0],
        "version": bench.version,
        "headline": render_template("headline.html", bench=bench),
        "screens": screens_of(bench),
        "changes": render_template("changes.html", bench=bench),
        "can": {"undo": bool(bench.draft.past), "redo": bool(bench.draft.future), "clear": bool(bench.draft.line)},
    }


def draw_screen(bench: Bench, asked: Mapping[str, str]) -> str:
    names = screens_of(bench)
    name = asked["screen"] if asked.get("screen") in names else names[0]
    if not (fill := SCREENS[name][0]):
        return render_template(f"{name}.html", bench=bench)
    with bench.results() as results:
        fill(screen := Screen(results, bench.now.tables, bench.filed, asked))
        addresses = Addresses(results, {"version": bench.version})
        return render_template("screen.html", name=name, screen=screen, addresses=addresses)
