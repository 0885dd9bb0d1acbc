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
