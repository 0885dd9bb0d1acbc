{#
    Turns columns of a model into rows of `figures`. A column's name is its
    quantity, unless `named` gives one. A null is kept, so that
    problems_in_figures can refuse it; `where` leaves out the rows that have no
    such figure. With selectable=true the model must also have the columns
    is_selected and unselected_value.
#}
{% macro figures_from(
    model_name, columns, named=none, basis="''", segment="''", year="''", item="''", where='true', selectable=false
) -%}
    select
        filing_id,
        {{ named or each_of(columns | map('tojson') | map('replace', '"', "'") | list) }} as quantity,
        {{ basis }} as basis,
        {{ segment }} as segment,
        concat({{ year }}) as year,
        ({{ item }})::varchar as item,
        {{ each_of(columns) }}::double as value,
        {{ 'is_selected' if selectable else 'false' }} as is_selected,
        {{ 'if(is_selected, unselected_value, null)' if selectable else 'null' }}::double as unselected_value
    from {{ ref(model_name) }}
    where {{ where }}
{%- endmacro %}


{% macro each_of(expressions) -%}
    {{ expressions[0] if expressions | length == 1 else 'unnest([' ~ expressions | join(', ') ~ '])' }}
{%- endmacro %}


{# A figure's key in words, such as "segment medical, year 2020". #}
{% macro figure_key(alias) -%}
    concat_ws(', '{% for key in ['segment', 'year', 'item'] %}, '{{ key }} ' || nullif({{ alias }}.{{ key }}, ''){% endfor %})
{%- endmacro %}
