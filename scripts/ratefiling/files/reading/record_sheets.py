"""A workbook's sheet of records. It is written out as a file, and is then like any other file of records."""

import csv
import hashlib
import io
from pathlib import Path
from uuid import uuid4

from ratefiling.files.reading.cells import TypedAsNumber
from ratefiling.files.reading.grid import SheetNumber, Unreadable, cell_at
from ratefiling.files.reading.raw_table import RawTable
from ratefiling.files.reading.record_copies import own_folder, positions_in, write_copy
from ratefiling.filings.filing import TableData


def sheet_as_file(raw: RawTable, workbook: Path) -> tuple[Path, TableData]:
    """Also gives the first row of each class code that was typed as a number. `raw` gains the notes and warnings."""
    grid, copy = raw.grid, own_folder() / f"{uuid4().hex}.csv"
    try:
        header = write_copy(raw, lambda: ((number, [*cells]) for number, cells in grid.lines), copy)
        with copy.open(encoding="utf-8", newline="") as file:
            rows = {int(row.pop("record_row")): row for row in csv.DictReader(file)}
    except Unreadable as error:
        raw.refuse(error)
        return copy, TableData([])
    finally:
        copy.unlink(missing_ok=True)
    positions = positions_in(header, raw.table)
    unused = [text for at, text in enumerate(header) if text and at not in positions.values()]
    text = io.StringIO()
    # The other headers stay, since one may be a slip. Empty lines keep each record in the row that it had.
    writer = csv.DictWriter(text, [*positions, *unused], extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows.get(number, {}) for number in range(2, max(rows, default=0) + 1))
    content = text.getvalue().encode()
    path = own_folder() / hashlib.sha256(content).hexdigest()[:16] / workbook.name / f"{raw.table.name}.csv"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(content)
        copy.replace(path)
    cells = ((number, cell_at(line, positions["class_code"])) for number, line in reversed(grid.lines))
    typed = {str(cell): number for number, cell in cells if isinstance(cell, SheetNumber) and number in rows}
    return path, TableData([{"class_code": TypedAsNumber(code)} for code in typed], grid.location, [*typed.values()])
