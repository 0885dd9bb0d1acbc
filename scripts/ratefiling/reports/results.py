"""One filing's rows of the results file, and its figures as marked cells."""

from collections import defaultdict, namedtuple
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from ratefiling.reports.document import Number, Remark
from ratefiling.results.display import Key, Precision
from ratefiling.text.numbers import format_number
from ratefiling.text.words import sentence, spoken, typeset

Record = Any  # A row of a result table, with its columns as attributes.


class FigureKey(NamedTuple):
    quantity: str
    basis: str
    segment: str
    year: str
    item: str


def query(connection: DuckDBPyConnection, sql: str, *parameters: object) -> list[Record]:
    cursor = connection.execute(sql, parameters)
    record = namedtuple("record", [column[0] for column in cursor.description])  # type: ignore[misc]
    return list(map(record._make, cursor.fetchall()))


def key_of(row: Record) -> FigureKey:
    return FigureKey(row.quantity, row.basis, row.segment, row.year, row.item)


def grouped(rows: Iterable[Record], column: str) -> dict[Any, list[Record]]:
    groups = defaultdict(list)
    for row in rows:
        groups[getattr(row, column)].append(row)
    return groups


class FilingResults:
    def __init__(self, connection: DuckDBPyConnection, filing: Record) -> None:
        self.filing = filing
        self._connection = connection
        self._tables: dict[str, list[Record]] = {}
        self.glossary = {row.quantity: row for row in query(connection, "from glossary")}
        self._figures: dict[Key, Record] = {key_of(row): row for row in self.rows("figures")}
        self._keys = grouped(self._figures, "quantity")
        self._differences: dict[Key, Record] = {
            key_of(row): row for row in self.rows("reconciliation") if row.status != "exact"
        }
        self._reasons = {
            (row.quantity, "", row.segment or "", str(row.year or ""), row.item or ""): row.reason
            for row in self.rows("inputs.selections")
        }
        book = self.row("inputs.class_book")
        self.precision = Precision(
            defaults={name: row.display_decimals for name, row in self.glossary.items()},
            rounding={(row.quantity, row.applies_to or ""): row.decimals for row in self.rows("inputs.rounding")},
            printed={key_of(row): row.published for row in self.rows("reconciliation")},
            rate_decimals=book.rate_decimals if book else None,
            bases={row.triangle: row.basis for row in self.rows("development_factors")},
        )

    def rows(self, table: str, **wanted: object) -> list[Record]:
        if table not in self._tables:
            self._tables[table] = query(self._connection, f"from {table} where filing_id = ?", self.filing.filing_id)
        rows = self._tables[table]
        for column, value in wanted.items():
            rows = [row for row in rows if getattr(row, column) == value]
        return rows

    def row(self, table: str, **wanted: object) -> Record:
        return next(iter(self.rows(table, **wanted)), None)

    def has_own(self, table: str) -> bool:
        """Whether the filing gives this input table itself. The results hold no printed or claim-level table."""
        found = "from duckdb_tables() where schema_name = 'inputs' and table_name = ?"
        if not query(self._connection, found, table):
            return False
        return bool(self.row(f"inputs.{table}", source_filing_id=self.filing.filing_id))

    def keys(self, quantity: str, **wanted: str) -> list[FigureKey]:
        keys = self._keys.get(quantity, [])
        for part, value in wanted.items():
            keys = [key for key in keys if getattr(key, part) == value]
        return sorted(keys)

    def years(self, quantity: str, **wanted: str) -> list[int]:
        return sorted({int(key.year) for key in self.keys(quantity, **wanted) if key.year})

    def figure(
        self, quantity: str, segment: str = "", year: int | str = "", item: int | str = "", basis: str = ""
    ) -> Number | None:
        key = (quantity, basis, segment, str(year), str(item))
        row = self._figures.get(key)
        if row is None:
            return None
        number = Number(row.value, self.precision.decimals(key, row.value, row.is_selected), key=key)
        if row.is_selected:
            replaced = "" if row.unselected_value is None else format_number(row.unselected_value, number.decimals)
            number.remarks += (Remark("selected", sentence(self._reasons.get(key)), replaced),)
        if difference := self._differences.get(key):
            printed = format_number(float(difference.published), number.decimals)
            number.remarks += (remark_on(difference, printed),)
        return number

    def as_given(self, number: Number, remark: Remark) -> Number:
        """A figure that is an input, with all its digits unless the bureau printed fewer."""
        decimals = self.precision.decimals(number.key, number.value, is_selected=True) if number.key else 0
        return Number(number.value, decimals, key=number.key, remarks=(remark, *number.remarks))

    def value(self, quantity: str, segment: str = "", year: int | str = "", item: int | str = "") -> float | None:
        row = self._figures.get((quantity, "", segment, str(year), str(item)))
        return float(row.value) if row else None

    def label(self, quantity: str) -> str:
        return str(self.glossary[quantity].label) if quantity in self.glossary else quantity

    def formula(self, quantity: str) -> str:
        return typeset(self.glossary[quantity].formula)

    def definitions(self, *quantities: str) -> list[str]:
        return [f"{self.label(quantity)}: {self.formula(quantity)}." for quantity in quantities]

    @cached_property
    def segments(self) -> list[str]:
        return [key.segment for key in self.keys("law_factor")]

    @cached_property
    def year_name(self) -> str:
        return spoken(self.filing.origin_basis or "")

    @cached_property
    def markets(self) -> list[Record]:
        """The rows of rate_indications, the indication's own market first."""
        return sorted(self.rows("rate_indications"), key=lambda row: row.market != self.filing.market)


def remark_on(difference: Record, printed: str = "") -> Remark:
    if difference.status != "known_difference":
        return Remark("mismatch", "No recorded reason accounts for the difference.", printed)
    kind = f" ({spoken(difference.difference)})" if difference.difference else ""
    return Remark("known", sentence((difference.reason or "No reason is given").rstrip(".") + kind), printed)
