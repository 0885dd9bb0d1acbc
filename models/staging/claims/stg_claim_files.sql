with files as (
    select
        filing_id,
        replace(regexp_replace(path, '[\[*?]', '[\0]', 'g'), '''', '''''') as pattern,
        ends_with(lower(path), '.csv') as is_csv
    from {{ ref('stg_claim_paths') }}
)

select
    filing_id,
    is_csv,
    -- A CSV is read as text, or 0006 would become 6.
    if(
        is_csv,
        format(
            $$read_csv('{}', header = true, all_varchar = true, delim = ',', quote = '"', escape = '"', comment = '', skip = 0,
                hive_partitioning = false)$$, pattern
        ),
        format($$read_parquet('{}', hive_partitioning = false)$$, pattern)
    ) as reader
from files
