"""Writes changed cells into the user's own files and sheets, and leaves the rest of them as it is."""

import codecs
import csv
import io
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow, TableData
from ratefiling.text.escapes import guarded
from ratefiling.text.spelling import match
from ratefiling.what_ifs.variants import Changes
from ratefiling.workbench.spelling import differing_rows

LOG = "_changes"  # The readers pass over a name that starts with _.
# All that openpyxl is known to write back. It would drop the values of formulas too.
PLAIN_PARTS = re.compile(
    r".*/|\[Content_Types\]\.xml|(xl/)?_rels/.*|docProps/(app|core|custom)\.xml|xl/(theme|worksheets)/\w+\.xml"
    r"|xl/(workbook|styles|sharedStrings)\.xml|xl/worksheets/_rels/.*|xl/comments(/comment)?\d+\.xml"
    r"|xl/drawings/\w+\.vml"
)
NOT_PLAIN = re.compile(rb"<(\w+:)?(f|extLst|mergeCell)[ >/]")


class OwnLayout(Exception):
    """The file can't be changed without harm to what its user made. The message says why."""


@dataclass
class CellEdits:
    """Rows and columns are numbered from 1."""

    cells: dict[tuple[int, int], tuple[str, bool]] = field(default_factory=dict)  # The text, and if it is a number.
    removed: list[int] = field(default_factory=list)


def _edits(name: str, own: FilingInputs, rows: list[InputRow], header: Sequence[object], length: int) -> CellEdits:
    table, data, edits = schema.tables()[name], own.tables.get(name, TableData([])), CellEdits()
    texts = [str(cell or "").strip() for cell in header]
    while texts and not texts[-1]:
        texts.pop()
    names = ["_" if text[:1] in ("", "_") else match(text, table.columns) for text in texts]
    if not all(names) or data.row_locations or len(set(data.row_numbers)) != len(data.rows):
        raise OwnLayout(f"The table {name} has a layout of its own.")
    numbers = {id(row): number for row, number in zip(data.rows, data.row_numbers, strict=True)}
    length = max(length, 1)
    for old, new, columns in differing_rows(table, data.rows, rows):
        if new is None:
            edits.removed.append(numbers[id(old)])
            continue
        length += old is None
        for column in columns:
            if column not in names:
                names.append(column)
                edits.cells[1, len(names)] = column, False
            place = numbers[id(old)] if old else length, names.index(column) + 1
            edits.cells[place] = new.get(column, ""), table.columns[column].is_number
    return edits


def folder_files(folder: Path, own: FilingInputs, changes: Changes, log: list[list[str]]) -> dict[str, bytes]:
    files = {}
    for name, rows in changes.items():
        file = Path(own.tables[name].location).name if name in own.tables else f"{name}.csv"
        if not file.lower().endswith(".csv") or (folder / file).is_symlink():
            raise OwnLayout(f"The table {name} is not one CSV file of the folder's own.")
        old, lines = _read_csv(folder / file)
        edits = _edits(name, own, rows, lines[0] if lines else [], len(lines))
        for (row, column), (text, _) in edits.cells.items():
            lines += [[] for _ in range(row - len(lines))]
            lines[row - 1] += [""] * (max(column, len(lines[0])) - len(lines[row - 1]))
            lines[row - 1][column - 1] = guarded(text)
        kept = [line for number, line in enumerate(lines, 1) if number not in edits.removed]
        width = len(kept[0]) * any(row == 1 for row, _ in edits.cells)  # A new column reaches every row.
        files[file] = _as_csv([line and line + [""] * (width - len(line)) for line in kept], old)
    old, lines = _read_csv(folder / f"{LOG}.csv")
    files[f"{LOG}.csv"] = _as_csv(lines + [list(map(guarded, line)) for line in log[bool(lines) :]], old)
    return files


def _read_csv(path: Path) -> tuple[bytes, list[list[str]]]:
    contents = path.read_bytes() if path.exists() else b""
    try:
        return contents, list(csv.reader(io.StringIO(contents.decode("utf-8-sig"), newline=""), strict=True))
    except (UnicodeDecodeError, csv.Error):
        raise OwnLayout(f"{path.name} is not plain CSV in UTF-8.") from None


def _as_csv(lines: list[list[str]], like: bytes) -> bytes:
    """A line that is as it was keeps its own quotes."""
    old, spelled, start = io.StringIO(like.decode("utf-8-sig"), newline="").readlines(), {}, 0
    for line in (reader := csv.reader(old)):
        spelled[tuple(line)], start = "".join(old[start : reader.line_num]).rstrip("\r\n"), reader.line_num
    text, ending = io.StringIO(), "\r\n" if b"\r\n" in like else "\n"
    for line in lines:
        if tuple(line) in spelled:
            text.write(spelled[tuple(line)] + ending)
        else:
            csv.writer(text, lineterminator=ending).writerow(line)
    return text.getvalue().encode("utf-8-sig" if like.startswith(codecs.BOM_UTF8) else "utf-8")


def workbook_bytes(path: Path, own: FilingInputs, changes: Changes, log: list[list[str]]) -> bytes:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    with zipfile.ZipFile(path) as archive:
        for part in archive.namelist():
            if not PLAIN_PARTS.fullmatch(part) or ("/worksheets/" in part and NOT_PLAIN.search(archive.read(part))):
                raise OwnLayout("The workbook has formulas, charts or other parts that rewriting it could harm.")
    book = openpyxl.load_workbook(path, rich_text=True)
    for note in (cell.comment for sheet in book for row in sheet.iter_rows() for cell in row if cell.comment):
        note.width, note.height = 320, 60 + len(note.text) // 2  # openpyxl would shrink it below its text.

    def sheet_of(name: str) -> tuple[str, int]:
        """Its title, and its last row with a value."""
        titles = [title for title in book.sheetnames if title.startswith("_") == name.startswith("_")]
        title = match(name, titles) or book.create_sheet(name).title
        return title, max((cell.row for row in book[title].iter_rows() for cell in row if cell.value), default=0)

    def write(title: str, row: int, column: int, text: str, is_number: bool = False) -> None:
        cell = book[title].cell(row, column)
        cell.value = float(text) if text and is_number else ILLEGAL_CHARACTERS_RE.sub(" ", text) or None
        if text and not is_number:
            cell.data_type = "s"  # Even if it starts with an equals sign.

    for name, rows in changes.items():
        title, length = sheet_of(name)
        edits = _edits(name, own, rows, [cell.value for cell in book[title][1]], length)
        for place, entry in edits.cells.items():
            write(title, *place, *entry)
        for number in sorted(edits.removed, reverse=True):
            book[title].delete_rows(number)
    title, length = sheet_of(LOG)
    for number, line in enumerate(log[bool(length) :], length + 1):
        for column, text in enumerate(line, 1):
            write(title, number, column, text)
    book.save(file := io.BytesIO())
    return file.getvalue()
