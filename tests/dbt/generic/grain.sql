{# The columns that tell one row of a model from another. A filing with an error may repeat a row, and has no results. #}
{% test grain(model, columns) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    where {{ ('filing_id in (select filing_id from ' ~ ref('accepted_filings') ~ ') and') * ('"int_' in model | string) }} true
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}
