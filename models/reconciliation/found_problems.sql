with found as (
    select * from {{ ref('problems_in_stages') }}
    union all
    select * from {{ ref('problems_in_figures') }}
    union all
    select * from {{ ref('problems_in_masking') }}
    union all
    select * from {{ ref('problems_in_blends') }}
    union all
    select * from {{ ref('problems_in_balance') }}
    union all
    select * from {{ ref('problems_in_published') }}
),

seed_rows as (
    {% for table in input_tables() + ['published'] %}
        select
            '{{ table }}' as table_name,
            seed_row,
            filing_id as source_filing_id,
            {{ row_key(table) }} as row_key
        from {{ ref(table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    found.filing_id,
    found.severity,
    table_name,
    nullif(seed_rows.row_key, '') as row_key,
    found.cause,
    found.remedy,
    seed_rows.source_filing_id,
    seed_row,
    found.rule
from found
anti join {{ ref('stg_compared_bases') }} using (filing_id)
left join seed_rows using (table_name, seed_row)

union all by name

select * replace (concat(table_name) as table_name, concat(remedy) as remedy) from {{ ref('stg_reading_remarks') }}
where severity = 'warning'
