{# The columns that tell one row of a model from another. A filing with an error may repeat a row, and has no results. #}
{% test grain(model, columns) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    {{ ('semi join ' ~ ref('accepted_filings') ~ ' using (filing_id)') * ('"int_' in model | string) }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}
