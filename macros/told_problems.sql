{# dbt shows only a count of a test's rows, so the tests on `problems` print them too. #}
{% macro told_problems(severity) %}
    {% set found %}
        select * from {{ ref('problems') }}
        where severity = '{{ severity }}' and accepted_reason is null and {{ is_chosen() }}
    {% endset %}
    {% if execute and flags.WHICH in ['build', 'test'] %}
        {% for row in run_query(found ~ ' order by filing_id, table_name, seed_row limit 100') %}
            {% set place = [row.filing_id, row.table_name, row.seed_row and 'row ' ~ row.seed_row, row.row_key] | select %}
            {% do log(severity ~ ': ' ~ place | join(', ') ~ ': ' ~ row.cause ~ ' ' ~ row.remedy ~ ' Rule: ' ~ row.rule, info=true) %}
        {% endfor %}
    {% endif %}
    {{ found }}
{% endmacro %}
