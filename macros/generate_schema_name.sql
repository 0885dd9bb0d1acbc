{# `working` reads better than `main_working`. Any other target schema keeps dbt's prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set custom_schema_name = 'reference' if node and ratefiling.is_stand_in(node) else custom_schema_name -%}
    {{ custom_schema_name if custom_schema_name and target.schema == 'main' else default__generate_schema_name(custom_schema_name, node) }}
{%- endmacro %}
