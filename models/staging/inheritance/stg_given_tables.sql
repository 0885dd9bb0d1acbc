-- A table with no rows counts as lacking, so it has no row here.
{% for table in input_tables() + ['claims'] %}
    select distinct
        filing_id,
        '{{ table }}' as table_name
    from {{ ref('stg_claim_paths' if table == 'claims' else table) }}
    where filing_id is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
