"""Rewrites the references at the end of docs/inputs.md and docs/quantities.md from the YAML."""

from pathlib import Path

from ratefiling.filings import declarations, schema
from ratefiling.text.words import titled

DOCS = Path(__file__).resolve().parents[1] / "docs"
MARKER = "<!-- scripts/write_table_reference.py writes the rest of this page. -->\n"
SECTIONS = {
    "filing": "Every filing",
    "indication": "The indication",
    "rating_values": "Rating values",
    "class_rates": "Class rates",
    "company": "A carrier's rates",
    "published": "Printed figures",
}
STAGES = (
    "development",
    "on_level",
    "loss_ratios",
    "trend",
    "indication",
    "profit",
    "rating_values",
    "class_rates",
    "company",
)
# Bounds this wide only stop absurd values, and would clutter the page.
WIDE = 10**6


def values(column: schema.InputColumn) -> str:
    if column.keywords or column.names:
        return ", ".join(f"`{word}`" for word in column.keywords or column.names)
    bounds = {"at least": column.min, "above": column.above, "at most": column.max, "below": column.below}
    shown = [f"{word} {bound:g}" for word, bound in bounds.items() if bound is not None and abs(bound) < WIDE]
    return ", ".join([column.unit, *(shown if column.unit != "year" else [])])


def if_blank(column: schema.InputColumn) -> str:
    if column.required:
        return "error"
    return "allowed" if column.default in (None, "") else str(column.default).lower()


def reference() -> str:
    lines = []
    for section, title in SECTIONS.items():
        lines += ["", f"## {title}"]
        for table in (table for table in schema.tables().values() if table.section == section):
            lines += ["", f"### {table.name}{'' if table.needed else ' (optional)'}", "", table.description, ""]
            lines += ["| Column | Values | If blank | Meaning |", "|---|---|---|---|"]
            for name, column in table.columns.items():
                label = f"**{name}**" if name in table.key else name
                meaning = column.description.replace("<", "&lt;")
                lines.append(f"| {label} | {values(column)} | {if_blank(column)} | {meaning} |")
    return "\n".join([*lines, ""])


def quantities() -> str:
    lines = []
    for stage in STAGES:
        lines += [
            "",
            f"## {titled(stage)}",
            "",
            "| Quantity | Meaning | Unit | Keys | Rounding |",
            "|---|---|---|---|---|",
        ]
        found = [each for each in declarations.declared() if declarations.models()[each.model].stage == stage]
        for each in sorted((each for each in found if "label" in each.meta), key=lambda each: each.quantities):
            names = ", ".join(f"`{name}`" for name in each.quantities) + " (selectable)" * ("selectable" in each.meta)
            keys = ", ".join(key for key in each.meta.get("keys", {}) if key != "quantity")
            rounding = (rule.places or f"`{rule.name}`") if (rule := each.rounding) else ""
            lines.append(f"| {names} | {each.description} | {each.meta['unit']} | {keys} | {rounding} |")
    return "\n".join([*lines, ""])


def pages() -> dict[Path, str]:
    endings = {DOCS / "inputs.md": reference(), DOCS / "quantities.md": quantities()}
    return {path: path.read_text(encoding="utf-8").split(MARKER)[0] + MARKER + end for path, end in endings.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
