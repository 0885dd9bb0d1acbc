import json
from pathlib import Path
from typing import Any

from ratefiling.engine.relations import rows_of, typed_table
from ratefiling.engine.remarks import place_of
from ratefiling.files.reading.grid import Unreadable
from ratefiling.files.reading.record_copies import defaults_taken, likely_slip
from ratefiling.files.reading.record_files import Records, copies_folder, no_records, open_records
from ratefiling.filings.records import RECORD_TABLES
from ratefiling.filings.schema import InputTable
from ratefiling.text.sql import identifier, quoted


def model(dbt: Any, session: Any) -> Any:
    """Python, because only here can a file fail to open without failing the build. No record is read into it."""
    dbt.config(meta={"reads_files": True})
    files = sorted(rows_of(dbt.ref("stg_used_record_files")), key=lambda file: file["source_filing_id"])
    copies = copies_folder(session, f"{dbt.this.schema}.records")
    rows = []
    selects: dict[str, list[str]] = {name: [] for name in RECORD_TABLES}
    for number, file in enumerate(files):
        table = RECORD_TABLES[file["table_name"]]
        try:
            if file["file_count"] > 1:
                raise Unreadable("There are a Parquet and a CSV file.", f"Put all the {table.name} in one of them.")
            # A connection of its own, as an error would end the model's transaction.
            with session.cursor() as connection:
                records = open_records(connection, Path(file["path"]), table, copies / f"{number}.csv")
            rows.append(file | _described(records, table) | {"file_number": number})
            selects[table.name].append(_select(quoted(file["source_filing_id"]), str(number), records.query))
        except Unreadable as error:
            rows.append(file | {"cause": error.cause, "remedy": error.remedy})
    # Each file has its own columns and types, so each needs its own select. dbt lets no Python model be a view.
    for name, table in RECORD_TABLES.items():
        query = " union all ".join(selects[name]) or _select("null", "null", no_records(table))
        session.execute(f"create or replace view {identifier(dbt.this.schema)}.{name}_as_read as {query}")
    texts = ["source_filing_id", "table_name", "unread_header", "absent_column", "notes", "cause", "remedy"]
    return typed_table(session, rows, **dict.fromkeys(texts, str), file_number=int, has_numeric_classes=bool)


def _select(filing_id: str, number: str, query: str) -> str:
    return f"select {filing_id}::varchar as source_filing_id, {number}::integer as file_number, * from ({query})"


def _described(records: Records, table: InputTable) -> dict[str, Any]:
    absent = [column for name, column in table.columns.items() if name not in records.types]
    header, column = likely_slip(records.unused, [each.name for each in absent])
    notes = [
        {"rule": each.rule, "severity": each.severity, "place": place_of(each), "note": each.cause}
        for each in records.remarks
    ]
    if note := defaults_taken(records.unused, absent):
        notes.append({"rule": "passed_over", "severity": "note", "place": "the header", "note": note})
    return {
        "has_numeric_classes": records.types["class_code"] != "VARCHAR",
        "unread_header": header,
        "absent_column": column,
        "notes": json.dumps(notes),
    }
