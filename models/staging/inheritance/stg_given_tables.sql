-- A table with no rows counts as lacking, so it has no row here.
with given_rows as (
    {% for table in input_tables() %}
        select
            filing_id,
            '{{ table }}' as table_name,
            {{ row_digest(table) }} as digest
        from {{ ref(table) }}
        union all
    {% endfor %}
    -- No file is opened here. filings.input_hash takes the summed losses instead.
    select
        filing_id,
        'claims' as table_name,
        0 as digest
    from {{ ref('stg_claim_paths') }}
)

select
    filing_id,
    table_name,
    count(*) as row_count,
    -- A sum, so that the order of the rows doesn't matter.
    sum(digest)::varchar as digest
from given_rows
where filing_id is not null
group by filing_id, table_name
