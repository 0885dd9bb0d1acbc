"""Reads delimited text, whatever its encoding, delimiter and line ends."""

import codecs
import csv
import io
import re
from collections.abc import Callable
from itertools import islice
from pathlib import Path

from ratefiling.files.reading import limits
from ratefiling.files.reading.grid import Grid, Line, Unreadable, add_line, too_large
from ratefiling.text.escapes import unguarded

SAVE_AGAIN = "Save it as CSV UTF-8."
ASSUMED = {"cp1252": "Windows-1252", "mac_roman": "MacRoman"}  # The first wins a tie.
# What text in one of them turns into when it is read as the other: rare signs, and capitals inside words.
ODD = re.compile("[\ufffd\u017d\u017e\u0192\u02c6\u02dc\u2021\u2030\u0178\xd0]|(?<=[a-z])[\xc0-\xd6\xd8-\xde]")
# UTF-32's mark begins with UTF-16's.
MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]


def read_csv(path: Path, is_header: Callable[[str], bool]) -> Grid:
    if path.stat().st_size > limits.FILE_BYTES:
        raise too_large(limits.FILE_BYTES, "bytes")
    text, assumed = _decode(path.read_bytes())
    if text.count("\n") > 3 * limits.ROWS:  # Spares parsing; empty rows and line breaks in cells count here too.
        raise too_large(limits.ROWS, "rows")
    delimiter = delimiter_of(text, is_header)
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
    return Grid(path.stem, str(path), lines, delimiter, assumed)


def _decode(data: bytes) -> tuple[str, str]:
    """The text, and the name of its encoding if that had to be assumed."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Unreadable("The file is a workbook under a CSV file's name.", SAVE_AGAIN)
    try:
        text = data.decode(encoding := encoding_of(data))
    except UnicodeDecodeError as error:
        raise Unreadable("The file is not UTF-8, UTF-16 or Windows-1252 text.", SAVE_AGAIN) from error
    if "\0" in text:
        raise Unreadable("The file is not text: it has NUL bytes.", SAVE_AGAIN)
    # Old Windows programs end a file with Ctrl-Z.
    text = re.sub(r"\r+\n?", "\n", text).replace("\ufeff", "").removesuffix("\x1a")
    return text, ASSUMED.get(encoding, "")


def encoding_of(data: bytes) -> str:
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
        return min(ASSUMED, key=lambda encoding: len(ODD.findall(data.decode(encoding, "replace"))))
    return "utf-8"


def delimiter_of(text: str, is_header: Callable[[str], bool]) -> str:
    """The right delimiter brings out the most cells that could head a column."""
    start = text[:20_000]

    def score(delimiter: str) -> int:
        rows = islice(csv.reader(io.StringIO(start), delimiter=delimiter, skipinitialspace=True), 60)
        return max((sum(map(is_header, _heads(row))) for row in rows if len(row) > 1), default=0)

    candidates = [delimiter for delimiter in ",;\t|" if delimiter in start or delimiter == ","]
    return max(candidates, key=score) if len(candidates) > 1 else ","


def _heads(row: list[str]) -> set[str]:
    """Amounts that were split at their thousands look like ages, and leave the true delimiter in a cell."""
    is_missplit = any(re.search(r"[;\t|]", cell) for cell in row)
    return {cell for cell in row if not (is_missplit and cell[:1].isdigit())}
