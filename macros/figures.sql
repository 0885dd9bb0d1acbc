{#
    Turns columns of a model into rows of `figures`, one quantity per column.
    A null is kept, so that problems_in_figures can refuse it; `where` leaves out
    the rows that have no such figure. With selectable=true the model must also
    have the columns is_selected and unselected_value.
#}
{% macro figures_from(model_name, quantities, basis="''", segment="''", year="''", item="''", where='true', selectable=false) -%}
    select
        filing_id,
        unnest({{ quoted_list(quantities) }}) as quantity,
        ({{ basis }})::varchar as basis,
        ({{ segment }})::varchar as segment,
        coalesce(({{ year }})::varchar, '') as year,
        ({{ item }})::varchar as item,
        unnest([{% for quantity in quantities %}{{ quantity }}::double{{ ', ' if not loop.last }}{% endfor %}]) as value,
        {{ 'is_selected' if selectable else 'false' }} as is_selected,
        {{ 'case when is_selected then unselected_value end' if selectable else 'null' }}::double as unselected_value
    from {{ ref(model_name) }}
    where {{ where }}
{%- endmacro %}
