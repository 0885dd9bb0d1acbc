{# The filings that the var `filing` names, one or a list. None means all. #}
{% macro chosen_filings() %}
    {% set chosen = var('filing', none) %}
    {% if chosen is none %}
        {{ return([]) }}
    {% elif chosen is string or chosen is not iterable %}
        {{ return([chosen | string]) }}
    {% endif %}
    {{ return(chosen | map('string') | list or ['']) }}
{% endmacro %}


{# For tests: the result tables also hold the filings of earlier builds. #}
{% macro is_chosen() -%}
    {{ 'list_contains(' ~ quoted_list(chosen_filings()) ~ ', filing_id)' if chosen_filings() else 'true' }}
{%- endmacro %}
