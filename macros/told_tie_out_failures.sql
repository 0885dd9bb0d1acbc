{# dbt shows only a count of a test's rows, so the tie-out tests print each figure with its exhibit. #}
{% macro told_tie_out_failures(condition) %}
    {% set found %}
        select * from {{ ref('tie_out_failures') }}
        where {{ condition }} and {{ is_chosen() }}
    {% endset %}
    {% if execute and flags.WHICH in ['build', 'test'] %}
        {% for row in run_query(found ~ ' order by filing_id, exhibit, quantity, basis, segment, year, item limit 100') %}
            {% set status = 'no longer differs' if row.status == 'exact' else row.status %}
            {% set figure = [row.quantity, row.basis, row.segment, row.year, row.item] | select | join(' ') %}
            {% set computed = '' if row.computed is none else ', computed as ' ~ row.computed %}
            {% set place = row.filing_id ~ ', exhibit ' ~ row.exhibit ~ ', ' ~ figure %}
            {% do log(status ~ ': ' ~ place ~ ': printed as ' ~ row.published ~ computed, info=true) %}
        {% endfor %}
    {% endif %}
    {{ found }}
{% endmacro %}
