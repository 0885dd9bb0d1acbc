select
    filing_id as source_filing_id,
    min(reader) as reader,
    bool_or(is_csv) as is_csv,
    count(*) as file_count
from {{ ref('stg_claim_files') }}
where
    filing_id in (
        select sources.source_filing_id from {{ ref('stg_table_sources') }} as sources
        where sources.table_name = 'claims'
    )
group by filing_id
