with files as (
    select
        parse_filename(file) as file_name,
        regexp_extract(file_name, '^([a-z0-9_]+)[.](parquet|csv)$', 1) as filing_id,
        replace(regexp_replace(file, '[\[*?]', '[\0]', 'g'), '''', '''''') as pattern
    from glob({{ project_folder() }} || '/' || {{ source('claims', 'claims') }} || '/*')
)

select
    filing_id,
    ends_with(file_name, '.csv') as is_csv,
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
where filing_id != ''
