{#
    The rows of a model that its declared grain doesn't tell apart.
    A filing with an error may repeat a row of a step, and has no results.
#}
{% macro repeated_rows(node) %}
    {% set accepted = ref('accepted_filings') %}
    {% if execute %}
        {% set grain = node.config.meta.grain | join(', ') %}
        select '{{ node.name }}' as model_name, concat_ws(', ', {{ grain }}) as row_key
        from {{ node.relation_name }}
        {{ 'semi join ' ~ accepted ~ ' using (filing_id)' if node.name.startswith('int_') }}
        group by {{ grain }}
        having count(*) > 1
    {% endif %}
{% endmacro %}


{# The model of this name and all that it is built from. #}
{% macro lineage(name) %}
    {% set keys = ['model.ratefiling.' ~ name] if execute else [] %}
    {% for key in keys %}
        {% do keys.extend(graph.nodes[key].depends_on.get('nodes', []) | select('in', graph.nodes) | reject('in', keys) | list) %}
    {% endfor %}
    {{ return(graph.nodes.values() | selectattr('unique_id', 'in', keys) | list if execute else []) }}
{% endmacro %}


{# dbt shows only a count of a test's rows, so this prints them. It then leaves out the models that have none. #}
{% macro told_repeated_rows(nodes) %}
    {% set queries = {} %}
    {% for node in nodes %}
        {% do queries.update({node.name: repeated_rows(node)}) %}
    {% endfor %}
    {% set names = queries | list %}
    {% if execute and flags.WHICH in ['build', 'test'] %}
        {% set found = run_query(
            'select model_name, min(row_key) from (' ~ queries.values() | join('union all') ~ ') group by all order by all'
        ) %}
        {% for name, row_key in found %}
            {% do log(name ~ ' has more than one row for ' ~ row_key, info=true) %}
        {% endfor %}
        {% set names = found | map('first') | list %}
    {% endif %}
    {% for name in names %}
        {{ queries[name] }} union all
    {% endfor %}
    select '' as model_name, '' as row_key where false
{% endmacro %}
