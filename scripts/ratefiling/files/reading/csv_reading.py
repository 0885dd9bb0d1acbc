"""Reads delimited text, whatever its encoding, delimiter and line ends."""

import codecs
import csv
import io
import re
from collections.abc import Set
from itertools import islice
from pathlib import Path

from ratefiling.files.reading import limits
from ratefiling.files.reading.grid import Grid, Line, Unreadable, add_line, too_large
from ratefiling.text.escapes import unguarded
from ratefiling.text.spelling import squashed

SAVE_AGAIN = "Save it as CSV UTF-8."
# UTF-32's mark begins with UTF-16's.
MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]


def read_csv(path: Path, headers: Set[str]) -> Grid:
    """`headers` holds the squashed words that a header may have; the right delimiter brings them out."""
    if path.stat().st_size > limits.FILE_BYTES:
        raise too_large(limits.FILE_BYTES, "bytes")
    text = _decode(path.read_bytes())
    if text.count("\n") > 3 * limits.ROWS:  # Spares parsing; empty rows and line breaks in cells count here too.
        raise too_large(limits.ROWS, "rows")
    delimiter = max(",;\t|", key=lambda candidate: _header_score(text, candidate, headers))
    lines: list[Line] = []
    number = size = 0
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for number, cells in enumerate(reader, start=1):
            add_line(lines, number, list(map(unguarded, cells)))
            size += len(cells)
            if len(lines) > limits.ROWS:
                raise too_large(limits.ROWS, "rows")
            if size > limits.CELLS:
                raise too_large(limits.CELLS, "cells")
    except csv.Error as error:
        raise Unreadable(
            f"The row can't be split into cells: {error}.",
            'Look for a very long cell or a stray quote. Inside a quoted cell, write " as "".',
            number + 1,
        ) from None
    return Grid(path.stem, str(path), lines, delimiter)


def _decode(data: bytes) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Unreadable("The file is a workbook under a CSV file's name.", SAVE_AGAIN)
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        raise Unreadable("The file is not UTF-8, UTF-16 or Windows-1252 text.", SAVE_AGAIN) from error
    if "\0" in text:
        raise Unreadable("The file is not text: it has NUL bytes.", SAVE_AGAIN)
    # Old Windows programs end a file with Ctrl-Z.
    return re.sub(r"\r+\n?", "\n", text).replace("\ufeff", "").removesuffix("\x1a")


def _encoding(data: bytes) -> str:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # As Windows-1252, the UTF-8 part of a pasted-together file would be garbled without a sign.
        if re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]", data):
            raise Unreadable("The file mixes UTF-8 with another encoding.", SAVE_AGAIN) from None
        return "cp1252"
    return "utf-8"


def _header_score(text: str, delimiter: str, headers: Set[str]) -> int:
    start = text[:20_000]
    if delimiter not in start:
        return 0
    rows = islice(csv.reader(io.StringIO(start), delimiter=delimiter, skipinitialspace=True), 60)
    return max((len({squashed(cell) for cell in row} & headers) for row in rows if len(row) > 1), default=0)
