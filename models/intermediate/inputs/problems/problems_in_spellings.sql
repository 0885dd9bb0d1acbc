with cells as (
    {% for column in columns_with(units=['code', 'name']) if column.section != 'filing' %}
        select {{ cell_place(column) }}, seed_row, {{ column.cell }} as name from {{ column.relation }}
        union all
    {% endfor %}
    select {{ cell_place() }}, 0 as seed_row, '' as name
    where false
),

spellings as (
    select
        filing_id,
        table_name,
        column_name,
        name,
        count(*) as row_count,
        min(seed_row) as first_row
    from cells
    semi join {{ ref('own_tables') }} using (filing_id, table_name)
    group by filing_id, table_name, column_name, name
),

compared as (
    select
        *,
        first(name) over (
            partition by filing_id, table_name, column_name, {{ squashed('name') }} order by row_count desc, first_row asc
        ) as commonest
    from spellings
)

select
    filing_id,
    {{ warning('repeated_name', '{table_name}',
        'The {column_name} {name} differs from {commonest} only in letter case or spacing, so the two count apart.',
        'Remove the row if it repeats the other, or else spell them alike.', 'first_row') }}
from compared
where name != commonest
