"""The sheets of a live workbook that are not inputs. They are passed over, but for numbers typed over formulas."""

import re
import zipfile
from collections.abc import Iterator
from typing import Any

from ratefiling.files.reading.grid import Grid
from ratefiling.filings.declarations import quantities_for
from ratefiling.text.spelling import match

EXHIBITS, FIGURES = "_exhibits", "_figures"
LIVE, PASTED = "live", "pasted"  # A sheet whose every number was a formula, and the one of pasted values.
REFERENCE = re.compile(r"(?:'((?:[^']|'')+)'|([\w.]+))!\$?([A-Z]+)\$?(\d*)")
# A cell with a value and no formula. Text has a type other than n.
TYPED = re.compile(rb'<(?:\w+:)?c (?![^>]*\bt="[^n])[^>]*?\br="([A-Z]+\d+)"[^>]*(?<!/)>\s*<(?:\w+:)?v>([^<]+)<')
MOST_TOLD = 20
OWN_TABLES = {
    "selected_link_ratio": "give that report a row with the method value on the sheet development_selections",
    "tail_factor": "give the triangle the method value on the sheet tails",
    "link_ratio": "give it a row on the sheet supplied_ratios",
}


def exhibit_sheets(formulas: Any) -> dict[str, str]:
    """Their names and kinds. Empty for any other workbook."""
    if EXHIBITS not in formulas.sheetnames:
        return {}
    rows = formulas[EXHIBITS].iter_rows(max_col=2, values_only=True)
    listed = {found[0]: str(kind) for formula, kind in rows if (found := _referred(formula))}
    return listed and listed | dict.fromkeys([EXHIBITS, FIGURES, "_exported"], "")


def _referred(formula: object) -> tuple[str, str] | None:
    found = REFERENCE.search(str(formula))
    return ((found[1] or found[2]).replace("''", "'"), found[3] + found[4]) if found else None


def typed_over(location: str, formulas: Any, archive: zipfile.ZipFile, sheets: dict[str, str]) -> Iterator[Grid]:
    """A grid with no lines for each such cell, which carries its cause and its remedy."""
    typed = [
        (sheet.title, cell.decode(), float(value), "in an exhibit, where a formula belongs", "")
        for sheet in formulas.worksheets
        if sheets.get(sheet.title) == LIVE
        for cell, value in TYPED.findall(archive.read(sheet._worksheet_path))
    ]
    has_figures = typed and FIGURES in formulas.sheetnames
    rows = formulas[FIGURES].iter_rows(min_row=2, max_col=6, values_only=True) if has_figures else []
    figures = {_referred(formula): key for *key, formula in rows}
    typed += [each for sheet in formulas.worksheets if sheets.get(sheet.title) == PASTED for each in _repasted(sheet)]
    for count, (sheet, cell, value, where, remedy) in enumerate(typed[:MOST_TOLD], start=1):
        more = f" So are {len(typed) - count:,} more." * (count == MOST_TOLD < len(typed))
        told = f"{value:.15g} is typed {where}, and a run doesn't read it.{more}"
        remedy = remedy or _remedy(figures.get((sheet, cell)))
        yield Grid(sheet, f"{location}, sheet {sheet}, cell {cell}", [], typed_over=(told, remedy))


def _repasted(sheet: Any) -> Iterator[tuple[str, str, float, str, str]]:
    for row, (name, keys, value, exported) in enumerate(sheet.iter_rows(max_col=4, values_only=True), start=1):
        if isinstance(value, int | float) and isinstance(exported, int | float) and value != exported:
            remedy = "Change the dates or other inputs that it comes from instead."
            if quantity := match(str(name), quantities_for("selections")):
                remedy = f"To make it a selection, add a row to the sheet selections: quantity {quantity}, for {keys}."
            yield sheet.title, f"C{row}", value, "over a pasted value", remedy


def _remedy(key: list[str | None] | None) -> str:
    quantity, _, *parts = key or ["", "", "", "", ""]
    if quantity in quantities_for("selections"):
        cells = [f"{name} {part}" for name, part in zip(("segment", "year", "item"), parts, strict=True) if part]
        row = ", ".join([f"quantity {quantity}", *cells])
        return f"To make it a selection, add a row to the sheet selections: {row}, this value and a reason."
    if quantity in OWN_TABLES:
        return f"To make it a selection, {OWN_TABLES[str(quantity)]}."
    choices = ", ".join(quantities_for("selections"))
    return f"Change its inputs instead, or make a selection: a row on the sheet selections for one of {choices}."
