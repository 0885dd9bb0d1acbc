-- A table with no rows counts as lacking, so it has no row here.
with given_rows as (
    {% for table in input_tables() %}
        select
            filing_id,
            '{{ table }}' as table_name,
            {{ row_digest(table) }} as digest
        from {{ ref(table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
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
