"""Opens a results file. One of an earlier release or a large batch lacks the steps, which are then computed again."""

import math
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

import duckdb

from ratefiling.derivations.figures import Derivations
from ratefiling.derivations.scope import BadDeclaration
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, TableData
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import shipped
from ratefiling.results.reader import FigureKey, FilingResults, query
from ratefiling.results.record import Record
from ratefiling.results.sources import has_steps
from ratefiling.text.sql import identifier

NEEDED = ("filings", "figures", "glossary", "reconciliation", "class_experience")
Connection = duckdb.DuckDBPyConnection


class UnusableResults(Exception):
    """The message says what is wrong with the file, as a clause."""


@contextmanager
def open_results(path: Path) -> Iterator[Connection]:
    if not path.is_file():
        raise BadInput(f"There is no {path}. Give --results the folder that `ratefiling run --out` wrote.")
    try:
        with duckdb.connect(path.resolve(), read_only=True, config={"enable_external_access": False}) as connection:
            if lacking := [name for name in NEEDED if name not in _tables(connection, "main")]:
                raise UnusableResults(f"it has no table main.{lacking[0]}")
            yield connection
    except (duckdb.Error, UnusableResults) as error:
        cause = str(error).splitlines()[0].rstrip(".!")
        raise BadInput(f"{path} can't be explained: {cause}. Write it again with `ratefiling run`.") from None


def _tables(connection: Connection, home: str) -> list[str]:
    """Tables only: a view would be SQL of the file's own."""
    found = connection.execute("select table_name from duckdb_tables() where schema_name = ?", [home])
    return [name for (name,) in found.fetchall()]


@contextmanager
def with_steps(stored: Connection, filing_id: str, key: FigureKey) -> Iterator[FilingResults]:
    """Refuses if the steps don't give the stored figure."""
    before = FilingResults(stored, filing_id)
    with nullcontext(before) if has_steps(stored) else _computed_again(stored, before) as results:
        try:
            if not math.isclose(Derivations(results).operand(key).value, before.figures[key].value):
                raise UnusableResults(f"its inputs don't give the {key} that it holds")
            yield results
        except (LookupError, BadDeclaration) as error:
            raise UnusableResults(f"it lacks {error.args[0]}") from None


@contextmanager
def _computed_again(stored: Connection, before: FilingResults) -> Iterator[FilingResults]:
    from ratefiling.engine.build import build

    filing, tables = _stored_filing(stored, before.filing_id)
    filings = {filing.filing_id: filing}
    while lacking := {name for each in filings.values() for name in each.other_filings} - filings.keys():
        filings |= {name: _stored_filing(stored, name)[0] for name in lacking}
    with build(list(filings.values()), shipped()) as built:
        if built.errors:
            raise UnusableResults(f"its inputs have an error. {built.errors[0].cause}")
        tables["reconciliation"] = before.rows("reconciliation")
        if has_policies := bool(before.keys("book_policies")):  # They are not stored, so their sums stay as they were.
            tables["int_book_impacts"] = before.rows("int_book_impacts")
        results = FilingResults(built.connection, filing.filing_id, tables)
        if has_policies:
            results.figures = before.figures | results.figures
        yield results


def _stored_filing(stored: Connection, filing_id: str) -> tuple[FilingInputs, dict[str, list[Record]]]:
    """Its inputs, and the tables that a build of them would not give as they were."""
    given = {name: f"inputs.{identifier(name)}" for name in _tables(stored, "inputs") if name in schema.tables()}
    inputs = {name: rows for name, path in given.items() if (rows := _text_rows(stored, path, filing_id))}
    sources = [Record("", {"table_name": name, **rows[0]}) for name, rows in inputs.items()]
    tables = {"stg_table_sources": sources}
    if "class_losses" not in inputs and (sums := _text_rows(stored, "main.class_experience", filing_id)):
        # Claim records are not stored. Their sums stand in for them, and are then explained as sums.
        inputs["class_losses"], tables["inputs.class_losses"] = sums, []
        if inputs.pop("translation_factors", None):
            sql = "from inputs.translation_factors where filing_id = ?"
            tables["inputs.translation_factors"] = query(stored, sql, filing_id, table="inputs.translation_factors")
    inputs.pop("memorandum", None)  # An inherited one may name a figure that this filing lacks.
    inputs["filing"] = [row | {"based_on": "", "without": ""} for row in inputs.get("filing", [])]
    return FilingInputs(filing_id, {name: TableData(rows) for name, rows in inputs.items()}), tables


def _text_rows(stored: Connection, path: str, filing_id: str) -> list[dict[str, str]]:
    sql = f"select coalesce(columns(* exclude (filing_id))::varchar, '') from {path} where filing_id = ?"
    return [vars(row) for row in query(stored, sql, filing_id)]
