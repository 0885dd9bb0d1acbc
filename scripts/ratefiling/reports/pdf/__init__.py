"""Sets a book as a PDF. Typst is given the book as data, so no text of the user's is ever read as markup."""

import json
from functools import cache
from importlib.resources import files
from pathlib import Path

import matplotlib
import typst

from ratefiling.filings.problems import Failure
from ratefiling.reports.document import Book
from ratefiling.reports.pdf.data import book_data


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, and those that the charts are laid out for. A machine's fonts would make the pages vary."""
    return typst.Fonts(include_system_fonts=False, font_paths=[Path(matplotlib.get_data_path(), "fonts", "ttf")])


def pdf_of(book: Book) -> bytes:
    template = files(__name__).joinpath("book.typ").read_bytes()
    inputs = {"book": json.dumps(book_data(book), ensure_ascii=False)}
    try:
        return typst.compile(template, font_paths=_fonts(), sys_inputs=inputs, format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        raise Failure(f"The PDF of {book.title} could not be set: {error.message}") from None
