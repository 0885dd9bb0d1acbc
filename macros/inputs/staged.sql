{#
    An input table as the calculation reads it: each filing's own or inherited
    rows, with the YAML's defaults filled in and lists split.
#}
{% macro staged(table) -%}
    select
        sources.filing_id,
        {%- for column in table_schema(table).columns.values() if column.name != 'filing_id' %}
        {{ staged_cell('given."' ~ column.name ~ '"', column.config.meta) }} as "{{ column.name }}",
        {%- endfor %}
        given.seed_row
    from {{ ref(table) }} as given
    inner join {{ ref('stg_table_sources') }} as sources
        on given.filing_id = sources.source_filing_id
    where sources.table_name = '{{ table }}'
{%- endmacro %}


{% macro staged_cell(cell, rules) -%}
    {%- if rules.unit == 'years' -%}
        {{ words(cell) }}::integer[]
    {%- elif rules.unit in ['dates', 'names'] -%}
        {{ words(cell) }}
    {%- elif 'default' in rules -%}
        coalesce({{ cell }}, {{ quoted(rules.default) if rules.default is string else rules.default }})
    {%- else -%}
        {{ cell }}
    {%- endif -%}
{%- endmacro %}
