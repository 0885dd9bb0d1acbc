"""Copies the results of a build, and the inputs that they came from, to a file of their own."""

from pathlib import Path

import duckdb

from ratefiling import schema


def quoted(text: str | Path) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def write_results_file(database: Path, target: Path) -> None:
    with duckdb.connect(database, read_only=True) as connection:
        # DuckDB 1.x drivers can't open a file in the default format.
        connection.execute(f"attach {quoted(target)} as results (read_only false, storage_version 'v1.0.0')")
        tables = connection.execute(
            "select table_name from duckdb_tables() where database_name = current_database() and schema_name = 'main'"
        ).fetchall()
        for (table,) in tables:
            connection.execute(f'create table results.main."{table}" as from main."{table}"')
        connection.execute("create schema results.inputs")
        for table in schema.tables().values():
            if table.section == "published":
                continue
            columns = ", ".join(
                f"nullif(array_to_string(\"{name}\", ' '), '') as \"{name}\""
                if column.unit in ("years", "dates", "names")
                else f'"{name}"'
                for name, column in table.columns.items()
            )
            connection.execute(
                f"""
                create table results.inputs."{table.name}" as
                select filing_id, {columns}, source_filing_id
                from working."stg_{table.name}"
                join (from working.stg_table_sources where table_name = '{table.name}') using (filing_id)
                semi join main.filings using (filing_id)
                order by filing_id, seed_row
                """
            )
