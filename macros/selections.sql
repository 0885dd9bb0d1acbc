{# Joins, as `selection`, the row of the selections table that replaces a figure. #}
{% macro join_selection(quantity, filing_id, segment="''", year='null', item="''") -%}
    left join {{ ref('stg_selections') }} as selection
        on
            {{ filing_id }} = selection.filing_id
            and selection.quantity = '{{ quantity }}'
            and {{ segment }} = selection.segment
            and {{ year }} is not distinct from selection.year
            and {{ item }} = selection.item
{%- endmacro %}


{# The figure under its own name, with the two columns that say what a selection replaced. #}
{% macro selected_or(computed, quantity) -%}
    coalesce(selection.value, {{ computed }}) as {{ quantity }},
    selection.value is not null as is_selected,
    {{ computed }} as unselected_value
{%- endmacro %}
