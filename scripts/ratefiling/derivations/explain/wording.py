"""A figure or an input row as a line of text."""

from ratefiling.derivations.explain.citations import Explanation
from ratefiling.derivations.explain.results import KEYS, FilingRows, Row
from ratefiling.filings import schema
from ratefiling.results.display import Precision
from ratefiling.text.numbers import counted, format_change, format_number, given_decimals

# What a bare number in a figure's item means, by the stage of its quantity.
NUMBERED = {"development": "report", "class_rates": "class"}
ITEMS = {
    "call_ratio": "origin year",
    "curve_coefficient": "power",
    "limited_retro_development_factor": "adjustment",
    "expected_loss_credibility_threshold": "credibility",
    "payroll_credibility_threshold": "credibility",
    "per_claim_limit": "hazard group",
    "per_accident_limit": "hazard group",
}


class Wording:
    def __init__(self, rows: FilingRows) -> None:
        self._glossary = {row["quantity"]: row for row in rows.results.read("main.glossary")}
        self._printed = {(row.cells["quantity"], *row.key[1:]): row.cells for row in rows.all("main.reconciliation")}
        self._precision = Precision(
            defaults={quantity: row["display_decimals"] for quantity, row in self._glossary.items()},
            rounding={
                (row.text("quantity"), row.text("applies_to")): row.cells["decimals"]
                for row in rows.all("inputs.rounding")
            },
            printed={key: cells["published"] for key, cells in self._printed.items()},
            rate_decimals=next((book.cells["rate_decimals"] for book in rows.all("inputs.class_book")), None),
            bases={row.text("triangle"): row.text("basis") for row in rows.all("main.development_factors")},
        )

    def figure(self, figure: Row) -> str:
        if not figure.is_figure:
            return _step(figure)
        entry = self._glossary[figure.source]
        keys = [figure.cells[key] for key in KEYS]
        if keys[-1][:1].isdigit() or figure.source.endswith("_limit"):
            keys[-1] = f"{ITEMS.get(figure.source, NUMBERED.get(entry['stage'], ''))} {keys[-1]}".lstrip()
        name = f"{entry['label']} ({', '.join(filter(None, keys))})" if any(keys) else entry["label"]
        value = self._precision.format(figure.key, figure.cells["value"], figure.cells["is_selected"])
        change = f" ({format_change(figure.cells['value'])})" if entry["unit"] == "change" else ""
        return f"{name}: {value}{change}"

    def marks(self, figure: Row, explanation: Explanation) -> str:
        marks = []
        if figure.cells.get("is_selected"):
            replaced = figure.cells["unselected_value"]
            instead = "" if replaced is None else f" in place of {self._precision.format(figure.key, replaced)}"
            marks.append(f"selected{instead}")
        if any(citation.rows[0].source == "inputs.supplied_ratios" for citation in explanation.citations):
            marks.append("supplied")
        if explanation.decimals is not None:
            marks.append(f"rounded to {counted(explanation.decimals, 'place')}")
        if printed := self._printed.get(figure.key):
            decimals = self._precision.decimals(figure.key, figure.cells["value"])
            status = printed["status"].replace("_", " ")
            reason = f": {printed['reason']}" if printed["reason"] and printed["status"] != "exact" else ""
            marks.append(f"printed {format_number(float(printed['published']), decimals)}, {status}{reason}")
        return f"  [{'; '.join(marks)}]" if marks else ""


def _step(lookup: Row) -> str:
    """A value on the way to a figure, which no exhibit shows."""
    label = lookup.source.removeprefix("lookup.").replace("_", " ").replace("off b", "off-b").capitalize()
    key = f"class {lookup.cells['item']}" if lookup.cells["item"] else lookup.cells["segment"]
    value = float(lookup.cells["found"])
    decimals = min(given_decimals(value, 4 if label.endswith(("factor", "change")) else 0), 6)
    return f"{label}{f' ({key})' if key else ''}: {format_number(value, decimals)}"


def input_row(row: Row, columns: list[str]) -> str:
    """The table, the row's key, and the cells that count."""
    # Claim records are private, so their sums stand in for them.
    is_claims = row.source == "main.class_experience"
    table = schema.tables()["class_losses" if is_claims else row.source.removeprefix("inputs.")]
    key = ", ".join(f"{name} {row.text(name)}" for name in table.key if row.text(name))
    cells = ", ".join(f"{name} {_cell(row, table.columns[name])}" for name in columns if row.text(name))
    source = row.cells.get("source_filing_id", row.cells["filing_id"])
    return "".join(
        [
            "input claims, summed" if is_claims else f"input {table.name}",
            f" ({key})" if key else "",
            f": {cells}" if cells else f": no {columns[0]}",
            f"  [from {source}]" if source != row.cells["filing_id"] else "",
        ]
    )


def _cell(row: Row, column: schema.Column) -> str:
    value = row.cells[column.name]
    if isinstance(value, float):
        return format_number(value, given_decimals(value, 4 if column.unit in ("factor", "share") else 0))
    return f'"{value}"' if column.unit == "text" else row.text(column.name)
