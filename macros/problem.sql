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


{# The names that the models give the macro `warning`. #}
{% macro warning_rules() -%}
    {%- set code = graph.nodes.values() | selectattr('resource_type', 'eq', 'model') | join(' ', 'raw_code') if execute else '' -%}
    {{ quoted_list(modules.re.findall("warning[(]'([a-z_]+)'", code) | unique | sort if code else []) }}
{%- endmacro %}


{# The filings that give one of these tables themselves. #}
{% macro givers_of() -%}
    select filing_id from {{ ref('own_tables') }}
    where list_contains({{ quoted_list(varargs) }}, table_name)
{%- endmacro %}


{% macro call_givers() -%}
    select filing_id from {{ ref('triangle_givers') }}
    where table_name = 'call_data'
{%- endmacro %}


{# A name without its letter case, spaces and what stands for them. #}
{% macro squashed(name) -%}
    regexp_replace(lower({{ name }}), '[\s\pZ\p{Pd}_.]', '', 'g')
{%- endmacro %}


{% macro key_parts(row_key) -%}
    regexp_extract_all(coalesce({{ squashed(row_key) }}, ''), '[^,]+')
{%- endmacro %}
