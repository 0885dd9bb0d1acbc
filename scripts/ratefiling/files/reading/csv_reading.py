"""Reads delimited text, whatever its encoding, delimiter and line ends."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from ratefiling.files.reading import limits
from ratefiling.files.reading.encodings import ASSUMED, SAVE_AGAIN, encoding_of
from ratefiling.files.reading.grid import Grid, Line, Unreadable, add_line, too_large
from ratefiling.text.escapes import unguarded


def read_csv(path: Path, is_header: Callable[[str], bool]) -> Grid:
    if path.stat().st_size > limits.FILE_BYTES:
        raise too_large(limits.FILE_BYTES, "bytes")
    encoding = encoding_of(data := path.read_bytes())
    if data.count(b"\n") > 3 * limits.ROWS:  # Spares parsing; empty rows and line breaks in cells count here too.
        raise too_large(limits.ROWS, "rows")
    delimiter = delimiter_of(path, encoding, is_header)
    lines: list[Line] = []
    size = 0
    for number, cells in csv_lines(path, encoding, delimiter):
        size += len(cells)
        add_line(lines, number, cells)
        if len(lines) > limits.ROWS:
            raise too_large(limits.ROWS, "rows")
        if size > limits.CELLS:
            raise too_large(limits.CELLS, "cells")
    return Grid(path.stem, str(path), lines, delimiter, ASSUMED.get(encoding, ""))


def csv_lines(path: Path, encoding: str, delimiter: str) -> Iterator[Line]:
    """One at a time, with the empty ones."""
    number = 0
    texts = (line for text in _texts(path, encoding) for line in io.StringIO(text))
    try:
        for number, cells in enumerate(_split(texts, delimiter, strict=True), start=1):
            yield number, list(map(unguarded, cells))
    except csv.Error as error:
        raise Unreadable(
            f"The row can't be split into cells: {error}.",
            'Look for a very long cell or a stray quote. Inside a quoted cell, write " as "".',
            number + 1,
        ) from None


def delimiter_of(path: Path, encoding: str, is_header: Callable[[str], bool]) -> str:
    """The right delimiter brings out the most cells that could head a column."""
    start = next(_texts(path, encoding), "")[:20_000]

    def score(delimiter: str) -> int:
        rows = islice(_split(io.StringIO(start), delimiter, strict=False), 60)
        return max((sum(map(is_header, _heads(row))) for row in rows if len(row) > 1), default=0)

    candidates = [delimiter for delimiter in ",;\t|" if delimiter in start or delimiter == ","]
    return max(candidates, key=score) if len(candidates) > 1 else ","


def _texts(path: Path, encoding: str) -> Iterator[str]:
    """In blocks of whole lines."""
    try:
        with path.open(encoding=encoding, newline="") as file:
            while text := "".join(file.readlines(1 << 20)):
                if "\0" in text:
                    raise Unreadable("The file is not text: it has NUL bytes.", SAVE_AGAIN)
                # Old Windows programs end a file with Ctrl-Z.
                yield re.sub(r"\r+\n?", "\n", text).replace("\ufeff", "").removesuffix("\x1a")
    except UnicodeError as error:
        raise Unreadable("The file is not text in any one usual encoding.", SAVE_AGAIN) from error


def _split(texts: Iterable[str], delimiter: str, strict: bool) -> Iterator[list[str]]:
    return csv.reader(texts, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _heads(row: list[str]) -> set[str]:
    """Amounts that were split at their thousands look like ages, and leave the true delimiter in a cell."""
    is_missplit = any(re.search(r"[;\t|]", cell) for cell in row)
    return {cell for cell in row if not (is_missplit and cell[:1].isdigit())}
