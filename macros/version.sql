{# The package reads its version from this line too. #}
{% macro ratefiling_version() %}0.1.0{% endmacro %}
