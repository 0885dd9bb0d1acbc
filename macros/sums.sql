{#
    A sum that doesn't depend on the order of its rows, so that a filing gives
    the same bits alone as in a batch. An ordered sum is far slower. Whole
    1024ths add exactly as doubles, up to a total of 8e12, and carry an infinity
    through. What is left of each term is added as an integer, in steps of 1e-30.
#}
{% macro steady_sum(value) -%}
    {%- set scaled = '(' ~ value ~ ') * 1024' -%}
    {%- set rest = 'try_cast((' ~ scaled ~ ' - trunc(' ~ scaled ~ ')) * power(2, 90) as hugeint)' -%}
    ((sum(trunc({{ scaled }})) + coalesce(sum({{ rest }}), 0)::double / power(2, 90)) / 1024)
{%- endmacro %}


{#
    The segments' rows, and a segment `total` for each key. A total is the sum of the carried figures, ratios included.
    `of_each` is a further key, such as the method, that a segment may lack; there is then no total for it.
#}
{% macro with_totals(segments, columns, keys=['filing_id', 'origin_year'], of_each=none) -%}
    select * from {{ segments }}
    union all by name
    select
        {{ (keys + [of_each]) | select | join(', ') }},
        {%- for column in columns %}
        {{ tidy(steady_sum(column)) }} as {{ column }},
        {%- endfor %}
        'total' as segment
    from {{ segments }}
    group by {{ (keys + [of_each]) | select | join(', ') }}
    {%- if of_each %}
    qualify count(*) = list_unique(flatten(list(list(segment)) over (partition by {{ keys | join(', ') }})))
    {%- endif %}
{%- endmacro %}
