-- The folder examples has the made-up records of shipped filings. A project's own file comes first.
{% set root = literal_path(table_schema('filing').root_path) %}

with files as (
    {% for table in record_tables() %}
        {% for place in ['/', '/examples/'] %}
            select
                regexp_extract(parse_filename(file), '^([a-z0-9_]+)[.](parquet|csv)$', 1) as filing_id,
                '{{ table }}' as table_name,
                file as path,
                {{ loop.last | lower }} as is_example
            from glob({{ root }} || '{{ place }}' || {{ source('records', table) }} || '/*')
            {{ 'union all' if not loop.last }}
        {% endfor %}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    filing_id,
    table_name,
    path
from files
where filing_id != '' and (not is_example or filing_id in (select filings.filing_id from {{ ref('filing') }} as filings))
qualify is_example = min(is_example) over (partition by filing_id, table_name)
