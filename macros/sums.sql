{#
    A sum that doesn't depend on the order of its rows, so that a filing gives
    the same bits alone as in a batch. Each term is split in two parts that are
    short enough to add without rounding. An ordered sum is far slower.
#}
{% macro steady_sum(value) -%}
    ((sum(trunc(({{ value }}) * 1024)) + sum(({{ value }}) * 1024 - trunc(({{ value }}) * 1024))) / 1024)
{%- endmacro %}


{# The `total` of each column: always the sum of the segments' carried figures, ratios included. #}
{% macro totals() -%}
    {%- for column in varargs %}{{ tidy(steady_sum(column)) }} as {{ column }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}
