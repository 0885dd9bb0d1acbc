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


{# The `total` of each column: always the sum of the segments' carried figures, ratios included. #}
{% macro totals() -%}
    {%- for column in varargs %}{{ tidy(steady_sum(column)) }} as {{ column }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}
