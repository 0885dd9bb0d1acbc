-- Factors are taken as logarithms, so that their product is a sum too.
with cells as (
    {% for column in columns_with('combines') %}
        {% set rule = column.rules.combines %}
        select
            {{ cell_place(column) }},
            seed_row,
            '{{ rule.by }}' as operation,
            {{ rest_of_key(column, [rule.over, rule.get('kind')]) }} as fellowship,
            "{{ rule.named or rule.over }}" as name,
            {{ rule.kind | tojson if 'kind' in rule else "''" }} as kind,
            {{ column.cell }}::double as given_value
        from {{ column.relation }}
        union all
    {% endfor %}
    select {{ cell_place() }}, 0 as seed_row, '' as operation, '' as fellowship, '' as name, '' as kind, 0 as given_value
    where false
),

terms as (
    select
        *,
        if(operation = 'sum', given_value, {{ log_ratio('given_value', '1') }}) as term,
        -- What a unit in its last digit is worth.
        power(10, length(regexp_extract(replace(printf('%.6f', given_value), '.', ''), '0*$')) - 6) as last_digit
    from cells
    semi join {{ ref('own_tables') }} using (filing_id, table_name)
    where term != 0
)

select
    * exclude (last_digit),
    min(last_digit) over fellows / if(operation = 'sum', 1, given_value) as step,
    min(last_digit) over of_kind / if(operation = 'sum', 1, given_value) as kind_step,
    count(*) over fellows - 1 as fellow_count,
    sum(term) over fellows - term as all_others,
    sum(term) over of_kind - term as others_of_kind,
    row_number() over (partition by filing_id, table_name, column_name, fellowship order by seed_row) as position,
    regexp_full_match({{ squashed('name') }}, '(grand|sub)?totals?|sum|combined|overall') as is_called_total,
    regexp_matches(name, '(?i)total|combined|overall|aggregate|(^|[^a-z])(sum|all)($|[^a-z])')
    and not contains(lower(name), 'other') as sounds_total
from terms
window
    fellows as (partition by filing_id, table_name, column_name, fellowship),
    of_kind as (partition by filing_id, table_name, column_name, fellowship, kind)
