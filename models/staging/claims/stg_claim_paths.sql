select
    regexp_extract(parse_filename(file), '^([a-z0-9_]+)[.](parquet|csv)$', 1) as filing_id,
    file as path
from glob({{ literal_path(table_schema('filing').root_path) }} || '/' || {{ source('claims', 'claims') }} || '/*')
where filing_id != ''
