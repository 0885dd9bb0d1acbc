{#
    The first calendar year of an average of the latest years; 0 where it takes them all.
    An excluded year gives up its place in the window; a year without a ratio doesn't.
#}
{% macro window_start(latest_year, periods, excluded_years) -%}
    coalesce(list_filter(
        range({{ latest_year }}, {{ latest_year }} - {{ periods }} - len({{ excluded_years }}), -1),
        lambda candidate: not list_contains({{ excluded_years }}, candidate)
    )[{{ periods }}], 0)
{%- endmacro %}
