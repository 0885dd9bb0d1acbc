"""What is doubtful in the inputs, what the filing accepts, and what was done to read its files."""

from ratefiling.reports.document import Block, Exhibit, Paragraph, Row, Table
from ratefiling.reports.shown import ShownResults
from ratefiling.results.record import Record
from ratefiling.text.numbers import counted
from ratefiling.text.words import listed, titled

TITLE = "Warnings and notes"
MOST_IN_SUMMARY = 3


def _problems(results: ShownResults, accepted: bool) -> list[Record]:
    rows = [row for row in results.rows("problems") if bool(row.accepted_reason) == accepted]
    return sorted(rows, key=lambda row: (row.severity, row.table_name, row.seed_row or 0, row.rule, row.cause))


def _place(table: str, row: str | None) -> str:
    return ", ".join(filter(None, [table, row]))


def verdict(results: ShownResults) -> list[Block]:
    """For the summary, so that nobody takes the answer without its doubts."""
    found = _problems(results, accepted=False)
    warnings = [row for row in found if row.severity == "warning"]
    told = found if len(warnings) <= MOST_IN_SUMMARY else [row for row in found if row.severity != "warning"]
    blocks: list[Block] = []
    for row in told:
        text = f"{titled(row.severity)} ({_place(row.table_name, row.row_key)}): {row.cause} {row.remedy}"
        blocks.append(Paragraph(text.replace(" ():", ":").strip(), "warning"))
    counts = {
        "open warning": len(warnings),
        "accepted warning": len(_problems(results, accepted=True)),
        "note": len(results.rows("reading_notes")),
    }
    if parts := [counted(count, name) for name, count in counts.items() if count]:
        blocks.append(Paragraph(f"The page {TITLE} lists {listed(parts)}.", "warning" if warnings else ""))
    return blocks


def exhibits(results: ShownResults) -> list[Exhibit]:
    open_warnings = [
        Row([_place(row.table_name, row.row_key), f"{row.cause} {row.remedy}".strip(), row.rule])
        for row in _problems(results, accepted=False)
        if row.severity == "warning"
    ]
    accepted = [
        Row([_place(row.table_name, row.row_key), row.cause, row.rule, row.accepted_reason])
        for row in _problems(results, accepted=True)
    ]
    notes = [Row([_place(row.table_name, row.place), row.note]) for row in results.rows("reading_notes")]
    tables = [
        Table("Open warnings", ["Where", "Warning", "Rule"], open_warnings),
        Table("Accepted warnings", ["Where", "Warning", "Rule", "Reason"], accepted),
        Table("Notes on how the files were read", ["Where", "Note"], notes),
    ]
    tables = [table for table in tables if table.rows]
    return [Exhibit(("warnings",), TITLE, tables)] if tables else []
