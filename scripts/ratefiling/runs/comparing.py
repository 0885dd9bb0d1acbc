"""Writes a comparison's files."""

from pathlib import Path

from ratefiling.engine.private_folder import private_folder
from ratefiling.files.writing.csv_writing import write_csv
from ratefiling.results.comparison import Comparison
from ratefiling.results.publishing.results_folder import COMPARISON_RECORD, check_folder, replace_results
from ratefiling.text.escapes import guarded

PAGE, WORKBOOK, WALK = "comparison.html", "comparison.xlsx", "walk.csv"


def check_comparison_folder(out: Path) -> None:
    """Before the build, so that a refusal comes at once."""
    check_folder(out, [PAGE, WORKBOOK, WALK], COMPARISON_RECORD)


def write_comparison(comparison: Comparison, out: Path) -> list[str]:
    """Returns warnings."""
    from ratefiling.reports.comparison import comparison_book
    from ratefiling.reports.pages import write_page
    from ratefiling.reports.workbook import write_plain_workbook

    book = comparison_book(comparison)
    rows = [
        [
            guarded(step.name),
            repr(step.points),
            repr(step.change),
            guarded(" ".join([step.reason, *step.notes]).strip()),
        ]
        for step in comparison.steps
    ]
    with private_folder() as staged:
        write_page(book, PAGE, staged)
        write_plain_workbook(book, staged / WORKBOOK)
        write_csv(staged / WALK, ["step", "points", "change", "reason"], rows)
        return replace_results(staged, out, record=COMPARISON_RECORD)
