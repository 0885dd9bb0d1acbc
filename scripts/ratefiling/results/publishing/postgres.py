"""Replaces a run's filings in a PostgreSQL schema."""

import io
from pathlib import Path
from typing import Any

import duckdb
import psycopg
import pyarrow.csv
from psycopg import sql

from ratefiling.filings.problems import BadInput, Failure
from ratefiling.results.publishing.postgres_connection import connect
from ratefiling.results.publishing.results_file import RESULTS, StoredColumn, StoredTable, tables_in

Connection = psycopg.Connection[Any]

# The name of an empty constraint that tells our tables from the user's own, whose rows are never deleted.
MARK = "published_by_ratefiling"
TYPES = {"VARCHAR": "text", "DOUBLE": "double precision", "HUGEINT": "numeric"}  # The others are spelled alike.
LONGEST_NAME = 63  # PostgreSQL silently cuts a longer one.
BATCH_ROWS = 100_000


def publish(results: Path, dsn: str, schema: str) -> tuple[int, int]:
    """Returns the numbers of filings and of rows."""
    if not 0 < len(schema.encode(errors="replace")) <= LONGEST_NAME:
        raise BadInput(f"--schema takes a name of 1 to {LONGEST_NAME} bytes.")
    source, filing_ids = _open(results)
    with source:
        tables = {_name(table): table for table in tables_in(source, "main", "inputs")}
        try:
            with connect(dsn) as target:
                # A publish that had to wait for the lock must see what the one before it wrote.
                target.isolation_level = psycopg.IsolationLevel.READ_COMMITTED
                target.execute("select pg_advisory_xact_lock(hashtext('ratefiling'), hashtext(%s))", [schema])
                _clear(target, schema, tables, filing_ids)
                rows = 0
                for name, table in tables.items():
                    _shape(target, sql.Identifier(schema, name), table)
                    rows += _copy(source, target, sql.Identifier(schema, name), table)
        except psycopg.Error as error:
            cause = error.diag.message_primary or "the connection was lost"
            raise Failure(f"PostgreSQL did not complete the transaction: {cause}.") from None
        except (duckdb.Error, OSError) as error:
            raise Failure(f"{RESULTS} could not be read, and nothing was published. {error}") from None
    return len(filing_ids), rows


def _open(results: Path) -> tuple[duckdb.DuckDBPyConnection, list[str]]:
    """The path isn't repeated, in case the connection string was given in its place."""
    if not (results / RESULTS).is_file():
        raise BadInput(f"The folder given as --results has no {RESULTS}. Name the --out folder of a run.")
    try:
        source = duckdb.connect(results / RESULTS, read_only=True)
        return source, [filing_id for (filing_id,) in source.execute("select filing_id from filings").fetchall()]
    except duckdb.Error as error:
        raise BadInput(f"{results / RESULTS} can't be read as a run's results. {error}") from None


def _name(table: StoredTable) -> str:
    return table.name if table.schema == "main" else f"{table.schema}_{table.name}"


def _clear(target: Connection, schema: str, tables: dict[str, StoredTable], filing_ids: list[str]) -> None:
    """Deletes the filings, also from a table that another release made and these results lack."""
    # `if not exists` would need the right to create schemas even where there is one.
    if not target.execute("select from pg_namespace where nspname = %s", [schema]).rowcount:
        target.execute(sql.SQL("create schema {}").format(sql.Identifier(schema)))
    found = target.execute(
        """
        select
            relname,
            exists (select from pg_constraint where conrelid = pg_class.oid and conname = %s),
            exists (select from pg_attribute where attrelid = pg_class.oid and attname = 'filing_id')
        from pg_class join pg_namespace on pg_namespace.oid = relnamespace
        where nspname = %s
        """,
        [MARK, schema],
    ).fetchall()
    if foreign := sorted(name for name, is_ours, _ in found if name in tables and not is_ours):
        raise BadInput(
            f"The schema {schema} has tables that ratefiling didn't make: {', '.join(foreign)}. Give another --schema."
        )
    for name, is_ours, is_by_filing in found:
        delete = sql.SQL("delete from {}").format(sql.Identifier(schema, name))
        if is_ours and is_by_filing:
            target.execute(delete + sql.SQL(" where filing_id = any({}::text[])").format(filing_ids))
        elif name in tables:
            target.execute(delete)


def _shape(target: Connection, path: sql.Identifier, table: StoredTable) -> None:
    """Changes only what differs, since a change of shape waits for every reader and needs the table's owner."""
    name = path.as_string(target)
    is_new = target.execute("select where to_regclass(%s) is null", [name]).rowcount
    if is_new:
        target.execute(sql.SQL("create table {} (constraint {} check (true))").format(path, sql.Identifier(MARK)))
    if not target.execute(
        "select where obj_description(to_regclass(%s), 'pg_class') = %s", [name, table.description]
    ).rowcount:
        target.execute(sql.SQL("comment on table {} is {}").format(path, table.description))
    described = dict(
        target.execute(
            "select attname, col_description(attrelid, attnum) from pg_attribute where attrelid = to_regclass(%s)",
            [name],
        ).fetchall()
    )
    for column in table.columns:
        column_name = sql.Identifier(column.name)
        if column.name not in described:
            target.execute(sql.SQL("alter table {} add column {} {}").format(path, column_name, _type(column)))
        if (described.get(column.name) or "") != column.description:
            target.execute(sql.SQL("comment on column {}.{} is {}").format(path, column_name, column.description))
    if is_new and table.is_by_filing:
        target.execute(sql.SQL("create index on {} (filing_id)").format(path))


def _type(column: StoredColumn) -> sql.SQL:
    name, _, size = column.data_type.partition("(")
    if name == "DECIMAL":
        return sql.SQL(f"numeric({size}")
    return sql.SQL(TYPES.get(name, name) if name.isalpha() else "text")


def _copy(source: duckdb.DuckDBPyConnection, target: Connection, path: sql.Identifier, table: StoredTable) -> int:
    """Arrow's CSV keeps every digit of a double, and tells an empty text from a null."""
    columns = sql.SQL(", ").join(sql.Identifier(column.name) for column in table.columns)
    with target.cursor() as cursor:
        with cursor.copy(sql.SQL("copy {} ({}) from stdin (format csv)").format(path, columns)) as copy:
            for batch in source.sql(f"from {table.path}").to_arrow_reader(BATCH_ROWS):
                text = io.BytesIO()
                pyarrow.csv.write_csv(batch, text, pyarrow.csv.WriteOptions(include_header=False))
                copy.write(text.getvalue())
        return cursor.rowcount
