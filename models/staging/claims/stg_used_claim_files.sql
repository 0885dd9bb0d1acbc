select
    filing_id as source_filing_id,
    min(path) as path,
    count(*) as file_count
from {{ ref('stg_claim_paths') }}
where
    filing_id in (
        select sources.source_filing_id from {{ ref('stg_table_sources') }} as sources
        where sources.table_name = 'claims'
    )
group by filing_id
