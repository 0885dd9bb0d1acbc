{# The package reads its version from this line too. #}
{% macro ratefiling_version() %}0.2.0{% endmacro %}
