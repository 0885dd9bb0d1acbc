{# Turns an expression over a model into rows of `explain_lookups`, once for each key. #}
{% macro lookups_from(model_name, name, found, segment="''", year="''", item="''", where='true') -%}
    select distinct
        filing_id,
        '{{ name }}' as lookup,
        {{ segment }} as segment,
        concat({{ year }}) as year,
        concat({{ item }}) as item,
        concat({{ found }}) as found
    from {{ ref(model_name) }}
    where {{ where }}
{%- endmacro %}
