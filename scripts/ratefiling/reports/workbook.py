"""Sets a book as an Excel workbook, a sheet to an exhibit, ready to print."""

import re
from io import BytesIO
from pathlib import Path

import xlsxwriter

from ratefiling.reports.document import Book, Exhibit
from ratefiling.reports.worksheet import Formats, Sheet

PAGE_BREAKS = 1000  # Excel allows a sheet 1,023.


def write_workbook(book: Book, path: Path) -> None:
    # Built in memory, so that a full disk is an OSError here and leaves no temporary file.
    file = BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        formats = Formats(workbook)
        tabs = _tabs(book)
        for position, (name, exhibits) in enumerate(tabs.items()):
            sheet = Sheet(workbook.add_worksheet(name), formats, book, exhibits)
            sheet.write_exhibits(is_cover=position == 0)
            if position == 0:
                Sheet(workbook.add_worksheet("Contents"), formats, book, []).write_contents(tabs)
    path.write_bytes(file.getvalue())


def _tabs(book: Book) -> dict[str, list[Exhibit]]:
    tabs = {}
    for chapter in book.chapters:
        size = PAGE_BREAKS if chapter.shares_sheet else 1
        for start in range(0, len(chapter.exhibits), size):
            first = chapter.exhibits[start]
            number = chapter.number if chapter.shares_sheet and not start else first.number
            title = chapter.title if chapter.shares_sheet else first.short_title or first.title
            # The number makes it unique; Excel refuses some characters, and more than 31.
            name = re.sub(r"[^A-Za-z0-9,-]+", " ", f"{number} {title}").strip()
            tabs[name if len(name) < 32 else name[:32].rpartition(" ")[0].rstrip(",")] = list(
                chapter.exhibits[start : start + size]
            )
    return tabs
