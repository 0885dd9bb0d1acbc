from typing import Any

from ratefiling.engine.relations import rows_of, typed_table
from ratefiling.files.reading.claim_files import CLAIM_COLUMNS, inspect
from ratefiling.text.sql import identifier, quoted

NO_CLAIMS = """
    select
        null::varchar as source_filing_id, null::bigint as claim_row, null::varchar as claim_id,
        null::varchar as accident_id, null::varchar as class_code, null::double as manual_year,
        null::varchar as injury_type, null::double as indemnity, null::double as medical
    where false
"""


def model(dbt: Any, session: Any) -> Any:
    """Python, because only here can a file fail to open without failing the build. No claim is read into it."""
    dbt.config(meta={"reads_files": True})
    rows = []
    for file in rows_of(dbt.ref("stg_used_claim_files")):
        if file["file_count"] > 1:
            rows.append({**file, "cause": "There are a Parquet and a CSV file.", "remedy": "Keep one of them."})
        else:
            # A connection of its own, as an error would end the model's transaction.
            with session.cursor() as connection:
                rows.append(file | inspect(connection, file["reader"], read_through=file["is_csv"]))
    selects = [_select(file) for file in sorted(rows, key=lambda file: file["source_filing_id"]) if "cause" not in file]
    # Each file has its own columns and types, so each needs its own select. dbt lets no Python model be a view.
    records = " union all ".join([NO_CLAIMS, *selects])
    session.execute(f"create or replace view {identifier(dbt.this.schema)}.claim_records as {records}")
    texts = dict.fromkeys(["source_filing_id", "reader", *CLAIM_COLUMNS, "unused_accident_column"], str)
    return typed_table(session, rows, **texts, is_csv=bool, has_numeric_classes=bool, cause=str, remedy=str)


def _select(file: dict[str, Any]) -> str:
    """A cell that can't be read is null, and problems_in_claims finds it. Rows are numbered as a spreadsheet's are."""
    return f"""
        select
            {quoted(file["source_filing_id"])},
            {"row_number() over () + 1" if file["is_csv"] else "file.file_row_number + 1"},
            {_id(file["claim_id"])},
            {_id(file["accident_id"]) if "accident_id" in file else "null"},
            file.{file["class_code"]}::varchar,
            try_cast(file.{file["manual_year"]} as double),
            file.{file["injury_type"]}::varchar,
            try_cast(file.{file["indemnity"]} as double),
            try_cast(file.{file["medical"]} as double)
        from {file["reader"]} as file
    """


def _id(column: str) -> str:
    """As text, or null if it is blank. Trimming every id would cost more than reading it."""
    text = f"file.{column}::varchar"
    return f"nullif(if(contains({text}, ' '), trim({text}), {text}), '')"
