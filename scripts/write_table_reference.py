"""Rewrites the table reference at the end of docs/inputs.md from the seeds' YAML."""

from pathlib import Path

from ratefiling.filings import schema

PAGE = Path(__file__).resolve().parents[1] / "docs" / "inputs.md"
MARKER = "<!-- scripts/write_table_reference.py writes the rest of this page. -->\n"
SECTIONS = {
    "filing": "Every filing",
    "indication": "The indication",
    "rating_values": "Rating values",
    "class_rates": "Class rates",
    "published": "Printed figures",
}
# Bounds this wide only stop absurd values, and would clutter the page.
WIDE = 10**6


def values(column: schema.Column) -> str:
    if column.keywords:
        return ", ".join(f"`{word}`" for word in column.keywords)
    bounds = {"at least": column.min, "above": column.above, "at most": column.max, "below": column.below}
    shown = [f"{word} {bound:g}" for word, bound in bounds.items() if bound is not None and abs(bound) < WIDE]
    return ", ".join([column.unit, *(shown if column.unit != "year" else [])])


def if_blank(column: schema.Column) -> str:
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


def page() -> str:
    return PAGE.read_text(encoding="utf-8").split(MARKER)[0] + MARKER + reference()


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
