{# A date in years, with every month one twelfth of a year. #}
{% macro in_years(date) -%}
    (year({{ date }}) + (month({{ date }}) - 1 + (day({{ date }}) - 1) / day(last_day({{ date }}))) / 12)
{%- endmacro %}
