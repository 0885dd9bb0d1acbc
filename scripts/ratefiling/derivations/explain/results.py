"""One filing's rows in a results file, as the text that dependencies are matched against."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from ratefiling.filings.problems import BadInput
from ratefiling.results.display import Key

KEYS = ("basis", "segment", "year", "item")
TABLES = ("inputs.", "main.")
NUMBERS = re.compile(r"[\d.-]+( [\d.-]+)+")  # Or dates. A name with a space is not a list.


@dataclass(frozen=True, eq=False)
class Row:
    """A figure, a lookup or a row of a table. Each is read once, so identity tells rows apart."""

    source: str  # A quantity, lookup.NAME, inputs.TABLE or main.TABLE.
    cells: dict[str, Any]

    def text(self, column: str) -> str:
        value = self.cells[column]
        return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    @property
    def is_figure(self) -> bool:
        return "." not in self.source

    @property
    def is_input(self) -> bool:
        return self.source.startswith(TABLES)

    @property
    def key(self) -> Key:
        return self.source, self.cells["basis"], self.cells["segment"], self.cells["year"], self.cells["item"]


class ResultsFile:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection
        # Tables only: a view would be SQL of the file's own.
        found = connection.execute("select schema_name, table_name from duckdb_tables()").fetchall()
        self.tables = {f"{schema}.{name}" for schema, name in found if re.fullmatch(r"\w+", schema + name)}

    def read(self, table: str, filing_id: str | None = None) -> list[dict[str, Any]]:
        if table not in self.tables:
            raise UnusableResults(f"it has no table {table}")
        name = '"' + table.replace(".", '"."') + '"'
        if filing_id is None:
            cursor = self._connection.execute(f"from {name}")
        else:
            # Inputs keep the order that they were given in. Result tables have none of their own.
            order = "order by all" if table.startswith("main.") else ""
            cursor = self._connection.execute(f"from {name} where filing_id = ? {order}", [filing_id])
        columns = [column[0] for column in cursor.description]
        return [dict(zip(columns, row, strict=True)) for row in cursor.fetchall()]


class UnusableResults(Exception):
    """The file lacks something that this release would have written. The message says what, as a clause."""


@contextmanager
def open_results(path: Path) -> Iterator[ResultsFile]:
    if not path.is_file():
        raise BadInput(f"There is no {path}. Give --results the folder that `ratefiling run --out` wrote.")
    try:
        with duckdb.connect(path.resolve(), read_only=True, config={"enable_external_access": False}) as connection:
            yield ResultsFile(connection)
    except (duckdb.Error, UnusableResults) as error:
        cause = str(error).splitlines()[0].rstrip(".!")
        raise BadInput(f"{path} can't be explained: {cause}. Write it again with `ratefiling run`.") from None


class FilingRows:
    """Reads a table when it is first asked for, and indexes it by the columns that are asked for."""

    def __init__(self, results: ResultsFile, filing_id: str) -> None:
        self.results = results
        self.filing_id = filing_id
        self.figures = [Row(cells["quantity"], cells) for cells in results.read("main.figures", filing_id)]
        self.figures.sort(key=lambda figure: [in_order(part) for part in figure.key])
        self._rows: dict[str, list[Row]] = defaultdict(list)
        self._indexes: dict[tuple[str, ...], dict[tuple[str, ...], list[Row]]] = {}
        for figure in self.figures:
            self._rows[figure.source].append(figure)
        lookups = results.read("main.explain_lookups", filing_id)
        for cells in sorted(lookups, key=lambda cells: [in_order(cells[key]) for key in KEYS[1:]]):
            source = f"lookup.{cells['lookup']}"
            choices = cells["found"].split() if NUMBERS.fullmatch(cells["found"]) else [cells["found"]]
            self._rows[source] += [Row(source, {**cells, "basis": "", "found": found}) for found in choices]

    def all(self, source: str) -> list[Row]:
        if source.startswith(TABLES) and source not in self._rows:
            self._rows[source] = [Row(source, cells) for cells in self.results.read(source, self.filing_id)]
        return self._rows[source]

    def having(self, source: str, columns: tuple[str, ...], texts: tuple[str, ...]) -> list[Row]:
        if (source, *columns) not in self._indexes:
            index = defaultdict(list)
            for row in self.all(source):
                index[tuple(map(row.text, columns))].append(row)
            self._indexes[source, *columns] = index
        return self._indexes[source, *columns].get(texts, [])


def in_order(text: str) -> tuple[int, str]:
    """Sorts reports and years by number, ahead of names."""
    return (len(text) if text.isdecimal() else 1000 if text else 0), text
