{# The columns that tell one row of a model from another. A filing with an error may repeat a row, and has no results. #}
{% test grain(model, columns) %}
    {%- set accepted = ref('ratefiling', 'accepted_filings') %}
    select {{ columns | join(', ') }}
    from {{ model }} {{ 'semi join ' ~ accepted ~ ' using (filing_id)' if '"int_' in model | string }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}
