"""Sets a book as an Excel workbook, a sheet to an exhibit, ready to print."""

import re
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path

import xlsxwriter

from ratefiling.reports.cell_formats import Formats
from ratefiling.reports.document import Book, Exhibit
from ratefiling.reports.worksheet import Sheet

PAGE_BREAKS = 1000  # Excel allows a sheet 1,023.


def write_workbook(book: Book, path: Path) -> None:
    # Built in memory, so that a full disk is an OSError here and leaves no temporary file.
    file = BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        formats = Formats(workbook)
        cover, contents = workbook.add_worksheet("Summary"), workbook.add_worksheet("Contents")
        Sheet(cover, formats, book, book.exhibits[:1]).write_cover()
        tabs = {}
        for number, title, exhibits in _sheets(book):
            name = _tab_name(number, title if len(exhibits) > 1 else exhibits[0].short_title or title)
            Sheet(workbook.add_worksheet(name), formats, book, exhibits).write_exhibits()
            tabs[name] = number, title
        Sheet(contents, formats, book, []).write_contents(tabs)
    path.write_bytes(file.getvalue())


def _sheets(book: Book) -> Iterator[tuple[str, str, Sequence[Exhibit]]]:
    """The number, title and exhibits of each sheet after the summary."""
    for chapter in book.chapters[1:]:
        if chapter.shares_sheet:
            for start in range(0, len(chapter.exhibits), PAGE_BREAKS):
                exhibits = chapter.exhibits[start : start + PAGE_BREAKS]
                yield exhibits[0].number if start else chapter.number, chapter.title, exhibits
        else:
            yield from ((exhibit.number, exhibit.title, [exhibit]) for exhibit in chapter.exhibits)


def _tab_name(number: str, title: str) -> str:
    """The number makes it unique. Excel refuses some characters, and more than 31."""
    name = re.sub(r"[^A-Za-z0-9,-]+", " ", f"{number} {title}").strip()
    return name if len(name) < 32 else name[:32].rpartition(" ")[0].rstrip(",")
