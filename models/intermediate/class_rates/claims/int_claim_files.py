from typing import Any

from ratefiling.engine.relations import rows_of, typed_table
from ratefiling.files.reading.claim_files import CLAIM_COLUMNS, inspect


def model(dbt: Any, session: Any) -> Any:
    """Python, because only here can a file fail to open without failing the build. No claim is read into it."""
    used = dbt.ref("stg_table_sources").filter("table_name = 'claims'").select("source_filing_id").distinct()
    files = used.join(dbt.ref("stg_claim_files"), "source_filing_id = filing_id").aggregate(
        "source_filing_id, min(reader) as reader, bool_or(is_csv) as is_csv, count(*) as file_count"
    )
    rows = []
    for file in rows_of(files):
        if file["file_count"] > 1:
            rows.append({**file, "cause": "There are a Parquet and a CSV file.", "remedy": "Keep one of them."})
        else:
            # A connection of its own, as an error would end the model's transaction.
            with session.cursor() as connection:
                rows.append(file | inspect(connection, file["reader"], read_through=file["is_csv"]))
    texts = dict.fromkeys(["source_filing_id", "reader", *CLAIM_COLUMNS, "unused_accident_column"], str)
    return typed_table(session, rows, **texts, is_csv=bool, has_numeric_classes=bool, cause=str, remedy=str)
