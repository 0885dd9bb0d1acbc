{# dbt takes a built-in materialization's replacement only from the root project. #}
{% materialization seed, adapter='duckdb' %}
    {{ return(ratefiling.load_seed()) }}
{% endmaterialization %}
