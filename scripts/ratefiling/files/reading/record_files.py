"""Opens a file of records: a table that is too large and too private for seeds, so that SQL reads it."""

import glob
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import duckdb

from ratefiling.files.reading.blanks import MARKS
from ratefiling.files.reading.csv_reading import csv_lines, delimiter_of
from ratefiling.files.reading.encodings import ASSUMED, encoding_of
from ratefiling.files.reading.grid import Grid, Line, Unreadable
from ratefiling.files.reading.headers import column_named
from ratefiling.files.reading.raw_table import RawTable
from ratefiling.files.reading.record_copies import own_folder, positions_in, write_copy
from ratefiling.files.reading.units import UNIT_WORDS, speaks_of_units
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import Problem
from ratefiling.filings.schema import InputColumn, InputTable
from ratefiling.text.spelling import folded, squashed
from ratefiling.text.sql import identifier, quoted

Connection = duckdb.DuckDBPyConnection
SMALL_FILE = 5_000_000  # In bytes.


@dataclass(frozen=True)
class Records:
    """A query with record_row, then each of the table's columns as a double or text.

    A blank is null. It is for SQL to check the required cells and the ranges.
    """

    query: str
    types: dict[str, str]  # Of the columns that the file has, as it stores them.
    unused: list[str]  # Its other headers.
    remarks: list[Problem] = field(default_factory=list)


def open_records(connection: Connection, path: Path, table: InputTable, copy: Path) -> Records:
    """A tidy file is read where it lies. Any other is read as a table's file is, and written to `copy`."""
    with _as_unreadable():
        return (_parquet if path.suffix.lower() == ".parquet" else _csv)(connection, path, table, copy)


@contextmanager
def _as_unreadable() -> Iterator[None]:
    try:
        yield
    except (duckdb.OutOfMemoryException, duckdb.InterruptException):
        raise
    except (duckdb.Error, UnicodeDecodeError) as error:
        raise Unreadable(f"The file can't be read: {_reason(error)}.", "Write it again.") from None
    except Unreadable as error:
        raise Unreadable(f"In row {error.row}: {error.cause}" if error.row else error.cause, error.remedy) from None
    except OSError as error:
        raise Unreadable(f"The file can't be read: {error.strerror}.", "Check that it is open to you.") from None


def no_records(table: InputTable) -> str:
    return _query(table, {}, "null::bigint", "(select 1 where false)")


def copies_folder(connection: Connection, name: str) -> Path:
    """An empty place among DuckDB's temporary files, which are as private as the build and as long-lived."""
    ((temporary,),) = connection.execute("select current_setting('temp_directory')").fetchall()
    parent = Path(temporary, "records") if temporary else own_folder() / str(id(connection))
    shutil.rmtree(folder := (parent / folded(name)).absolute(), ignore_errors=True)
    return folder


def _copied(raw: RawTable, lines: Callable[[], Iterator[Line]], copy: Path) -> Records:
    header = write_copy(raw, lines, copy)
    names = ["record_row", *raw.table.columns]
    cells = {name: identifier(name) for name in raw.table.columns}
    query = _query(raw.table, cells, "record_row::bigint", _csv_reader(copy, names))
    positions = positions_in(header, raw.table)
    return Records(query, dict.fromkeys(positions, "VARCHAR"), _unused(header, positions), raw.problems)


def damaged_files(filings: Iterable[FilingInputs]) -> Iterator[Problem]:
    """Damage inside a Parquet file shows only when all of it is read, which is worth the time after a failed build."""
    files = [(each.filing_id, *record) for each in filings for record in each.records.items()]
    for filing_id, table, path in (file for file in files if file[2].suffix.lower() == ".parquet"):
        try:
            with _as_unreadable(), duckdb.connect() as connection:
                connection.execute(f"select max(hash(columns(*))) from {_parquet_reader(path)}").fetchall()
        except Unreadable as error:
            yield Problem(filing_id, table, error.cause, error.remedy, rule="unreadable_file")


def _parquet(connection: Connection, path: Path, table: InputTable, copy: Path) -> Records:
    reader = _parquet_reader(path)
    stored = {name: kind for name, kind, *_ in connection.execute(f"describe from {reader}").fetchall()}
    # DuckDB renames the second of two columns of one name.
    header = [re.sub("_1$", "", name) if name[:-2].lower() in map(str.lower, stored) else name for name in stored]
    positions = positions_in(header, table)
    names = {column: list(stored)[at] for column, at in positions.items()}
    cells = {column: f"file.{identifier(name)}" for column, name in names.items()}
    types = {column: stored[name] for column, name in names.items()}
    # Widened as it is, a 32-bit 1.15 would be 1.14999998.
    cells |= {name: f"{cell}::varchar" for name, cell in cells.items() if types[name] == "FLOAT"}
    as_text = {name: cell for name, cell in cells.items() if table.columns[name].is_number and types[name] == "VARCHAR"}
    if not _has_units(header, positions) and _is_tidy(connection, table, as_text, reader):
        query = _query(table, cells, "file.file_row_number + 1", reader)
        return Records(query, types, _unused(header, positions))

    def lines() -> Iterator[Line]:
        yield 0, [*header]
        result = connection.execute(f"select file_row_number + 1, coalesce(columns(*)::varchar, '') from {reader}")
        while rows := result.fetchmany(10_000):
            yield from ((number, [cell.strip() for cell in row]) for number, *row in rows)

    records = _copied(RawTable("", table, Grid(path.stem, path.name, []), []), lines, copy)
    return Records(records.query, types, records.unused, records.remarks)


def _csv(connection: Connection, path: Path, table: InputTable, copy: Path) -> Records:
    with suppress(Unreadable, duckdb.InvalidInputException), path.open(encoding="utf-8-sig", errors="replace") as file:
        header = [cell.strip(' "\n') for cell in file.readline(20_000).split(",")]
        positions = positions_in(header, table)
        cells = {name: f"file.c{at}" for name, at in positions.items()}
        reader = _csv_reader(path, [f"c{at}" for at in range(len(header))])
        is_plain = not _has_units(header, positions) and not _has_empty_lines(path)
        if is_plain and _is_tidy(connection, table, cells, reader):
            query = _query(table, cells, "row_number() over () + 1", reader)
            return Records(query, dict.fromkeys(positions, "VARCHAR"), _unused(header, positions))
    encoding = _encoding(path)
    delimiter = delimiter_of(path, encoding, lambda text: bool(column_named(text, table.columns)))
    raw = RawTable("", table, Grid(path.stem, path.name, [], delimiter, ASSUMED.get(encoding, "")), [])
    raw.tell_encoding()
    return _copied(raw, partial(csv_lines, path, encoding, delimiter), copy)


def _has_empty_lines(path: Path) -> bool:
    """DuckDB doesn't count them among the rows. In a large file, right row numbers aren't worth the slow reader."""
    return path.stat().st_size < SMALL_FILE and bool(re.search(rb"\n\r?\n", path.read_bytes().rstrip()))


def _encoding(path: Path) -> str:
    """That of the first block that isn't plain ASCII."""
    with path.open("rb") as file:
        while block := file.read(1 << 24) + file.readline(1 << 20):
            if not block.isascii() or b"\0" in block or block.startswith(b"PK"):
                return encoding_of(block)
    return "utf-8"


def _is_tidy(connection: Connection, table: InputTable, cells: dict[str, str], reader: str) -> bool:
    """Whether SQL reads these columns of text as the tables' reader would."""
    tests = [_is_plain(table.columns[name], cell) for name, cell in cells.items()]
    query = f"select count(*) from {reader} as file where not ({' and '.join(tests)})"
    return not tests or connection.execute(query).fetchall() == [(0,)]


def _is_plain(column: InputColumn, cell: str) -> str:
    # Text may start with a hard space, and a code be written ="0006".
    test = f"isfinite(try_cast({cell} as double))" if column.is_number else f"{cell} between ' ' and '~'"
    if column.unit == "code":
        test += f" and not starts_with({cell}, '=')"
    if column.required and column.unit != "amount":
        return f"coalesce({test}, false)"
    return f"({cell} is null or coalesce({test}, false))"


def _has_units(header: list[str], positions: dict[str, int]) -> bool:
    """They are in a header, or in a column of their own."""
    return any(speaks_of_units(header[at]) for at in positions.values()) or bool(
        UNIT_WORDS & set(map(squashed, header))
    )


def _query(table: InputTable, cells: dict[str, str], row: str, reader: str) -> str:
    typed = [f"{_typed(each, cells.get(name, 'null'))} as {identifier(name)}" for name, each in table.columns.items()]
    return f"select {row} as record_row, {', '.join(typed)} from {reader} as file"


def _typed(column: InputColumn, cell: str) -> str:
    if column.is_number:  # A cell of another type must not pass for a blank.
        return f"nullif(coalesce(try_cast({cell} as double), if({cell} is null, null, 'inf'::double)), 'nan')"
    if column.unit != "id" and column.required:
        return f"{cell}::varchar"
    # Trimming every id, or comparing it with the marks, would cost more than reading it.
    whole = f"{cell}::varchar"
    text = f"if(contains({whole}, ' ') or suffix({whole}, chr(160)), trim({whole}), {whole})"
    if column.required or column.unit != "id":
        return f"nullif({text}, '')"
    marks = ", ".join(map(quoted, sorted({*MARKS, "", "-", "--", "\u2013", "\u2014"})))
    return f"if(strlen({text}) <= {max(map(len, MARKS))} and lower({text}) in ({marks}), null, {text})"


def _unused(header: list[str], positions: dict[str, int]) -> list[str]:
    return [text for at, text in enumerate(header) if at not in positions.values()]


def _parquet_reader(path: Path) -> str:
    return f"read_parquet({quoted(glob.escape(str(path)))}, hive_partitioning = false)"


def _csv_reader(path: Path, names: list[str]) -> str:
    """As text, or 0006 would become 6."""
    columns = ", ".join(f"{quoted(name)}: 'varchar'" for name in names)
    return f"""read_csv(
        {quoted(glob.escape(str(path)))}, columns = {{{columns}}}, auto_detect = false, header = true,
        delim = ',', quote = '"', escape = '"', hive_partitioning = false
    )"""


def _reason(error: Exception) -> str:
    """The start of DuckDB's message, without the file's path, a quoted record or its advice on options."""
    message = re.sub(r""" ?["'].*[.](csv|parquet)["']""", "", re.split("Possible|The search space", str(error))[0])
    lines = [line.strip(" .") for line in message.splitlines() if line.strip() and "Original Line" not in line]
    return "; ".join(lines[:2])[:300]
