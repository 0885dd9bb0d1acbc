select
    sources.filing_id,
    'claims' as table_name,
    unnest(from_json(files.notes, '[{"rule": "varchar", "place": "varchar", "note": "varchar"}]'), recursive := true)
from {{ ref('int_claim_files') }} as files
inner join ({{ claim_sources() }}) as sources using (source_filing_id)
