{#
    Runs a unit test as one query. dbt's own macros ask the database for the
    columns of every input and of the model first, which doubles a test's time.
    dbt still compares the rows.
#}
{% materialization unit, adapter='duckdb' %}
    {% set rows, expected_sql = config.get('expected_rows'), config.get('expected_sql') %}
    {% set columns = ratefiling.fixture_columns(rows) | join(', ') or '*' %}
    {% call statement('main', fetch_result=true, auto_begin=false) %}
        with actual_rows as materialized (select {{ columns }} from ({{ sql }}))
        select *, 'actual' as actual_or_expected from actual_rows
        union all by name
        select *, 'expected' as actual_or_expected from ({{ expected_sql or ratefiling.typed_rows(rows, 'actual_rows') }})
    {% endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{% macro get_fixture_sql(rows, column_name_to_data_types) -%}
    {{ ratefiling.typed_rows(rows, this) }}
{%- endmacro %}


{# The rows with the columns and types of a relation. A column that they leave out is null. #}
{% macro typed_rows(rows, relation) -%}
    {%- set columns = ratefiling.fixture_columns(rows) -%}
    {%- if not rows -%}
        select * from {{ relation }} where false
    {%- else -%}
        select shape.* replace (
            {%- for name in columns %}cast_to_type(given.{{ name }}, shape.{{ name }}) as {{ name }}{{ ', ' if not loop.last }}{% endfor -%}
        )
        from (values
            {%- for row in rows %}
            ({% for name in columns -%}
                {%- set cell = row.get(name.strip('"')) -%}
                {{ 'null' if cell is none else ratefiling.quoted(cell) }}{{ ', ' if not loop.last }}
            {%- endfor %}){{ ',' if not loop.last }}
            {%- endfor %}
        ) as given ({{ columns | join(', ') }})
        left join (select * from {{ relation }} where false) as shape on true
    {%- endif -%}
{%- endmacro %}


{% macro fixture_columns(rows) %}
    {{ return(rows | map('list') | sum(start=[]) | unique | map('tojson') | list) }}
{% endmacro %}
