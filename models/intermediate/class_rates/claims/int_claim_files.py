import json
from pathlib import Path
from typing import Any

from ratefiling.engine.relations import rows_of, typed_table
from ratefiling.engine.remarks import place_of
from ratefiling.files.reading.claim_files import CLAIMS
from ratefiling.files.reading.grid import Unreadable
from ratefiling.files.reading.record_files import Records, copies_folder, no_records, open_records
from ratefiling.text.spelling import squashed
from ratefiling.text.sql import identifier, quoted


def model(dbt: Any, session: Any) -> Any:
    """Python, because only here can a file fail to open without failing the build. No claim is read into it."""
    dbt.config(meta={"reads_files": True})
    files = dbt.ref("stg_used_claim_files")
    copies = copies_folder(session, f"{dbt.this.schema}.claims")
    rows, selects = [], [f"select null::varchar as source_filing_id, * from ({no_records(CLAIMS)})"]
    for number, file in enumerate(sorted(rows_of(files), key=lambda file: file["source_filing_id"])):
        try:
            if file["file_count"] > 1:
                raise Unreadable("There are a Parquet and a CSV file.", "Put all the claims in one of them.")
            # A connection of its own, as an error would end the model's transaction.
            with session.cursor() as connection:
                records = open_records(connection, Path(file["path"]), CLAIMS, copies / f"{number}.csv")
            rows.append(file | _described(records))
            selects.append(f"select {quoted(file['source_filing_id'])}, * from ({records.query})")
        except Unreadable as error:
            rows.append(file | {"cause": error.cause, "remedy": error.remedy})
    # Each file has its own columns and types, so each needs its own select. dbt lets no Python model be a view.
    view = f"{identifier(dbt.this.schema)}.claim_records"
    session.execute(f"create or replace view {view} as {' union all '.join(selects)}")
    texts = dict.fromkeys(["source_filing_id", "unused_accident_column", "notes", "cause", "remedy"], str)
    return typed_table(session, rows, **texts, has_numeric_classes=bool)


def _described(records: Records) -> dict[str, Any]:
    likely = (name for name in records.unused if squashed(name).startswith("acc") and "date" not in squashed(name))
    return {
        "has_numeric_classes": records.types["class_code"] != "VARCHAR",
        "unused_accident_column": None if "accident_id" in records.types else next(likely, None),
        "notes": json.dumps(
            [{"rule": each.rule, "place": place_of(each), "note": each.cause} for each in records.remarks]
        ),
    }
