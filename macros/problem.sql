{#
    The columns of a problem. `cause` is a sentence with {expressions} in it, and
    `row` the seed_row at fault, where there is one. An error withholds the filing.
    Filings and programs refer to `rule`, so a released name never changes.
#}
{% macro problem(rule, table, cause, remedy, row='null', severity='error') -%}
    '{{ rule }}' as rule,
    {{ sentence(table) }} as table_name,
    ({{ row }})::integer as seed_row,
    '{{ severity }}' as severity,
    {{ sentence(cause) }} as cause,
    {{ sentence(remedy) }} as remedy
{%- endmacro %}


{% macro warning(rule, table, cause, remedy, row='null') -%}
    {{ problem(rule, table, cause, remedy, row, 'warning') }}
{%- endmacro %}


{% macro sentence(template) -%}
    concat(
        {%- for part in (template.split() | join(' ')).replace('}', '{').split('{') -%}
            {{ quoted(part) if loop.index is odd else part }}{{ ', ' if not loop.last }}
        {%- endfor -%}
    )
{%- endmacro %}
