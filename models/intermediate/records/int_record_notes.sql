select
    sources.filing_id,
    table_name,
    unnest(
        from_json(files.notes, '[{"rule": "varchar", "severity": "varchar", "place": "varchar", "note": "varchar"}]'),
        recursive := true
    )
from {{ ref('int_record_files') }} as files
inner join {{ ref('stg_table_sources') }} as sources using (source_filing_id, table_name)
where table_name != 'claims' or sources.filing_id in (select books.filing_id from {{ ref('stg_class_book') }} as books)
