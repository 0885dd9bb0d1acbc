with used as (
    select
        source_filing_id,
        table_name
    from {{ ref('stg_table_sources') }}
    where
        table_name = 'claims'
        or filing_id in (select settings.filing_id from {{ ref('stg_company_rating') }} as settings)
)

select
    paths.filing_id as source_filing_id,
    paths.table_name,
    min(paths.path) as path,
    count(*) as file_count
from {{ ref('stg_record_paths') }} as paths
semi join used on paths.filing_id = used.source_filing_id and paths.table_name = used.table_name
group by paths.filing_id, paths.table_name
