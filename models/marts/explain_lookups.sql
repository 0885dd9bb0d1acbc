{% set steps = [
    ('int_credibility_standards', 'average_cost', 'category', "''"),
    ('int_class_exposures', 'test_exposure', "''", 'class_code'),
    ('int_class_books', 'level_factor', "''", "''"),
    ('int_class_books', 'benefit_factor', "''", "''"),
    ('int_class_groups', 'off_balance_factor', 'industry_group', "''"),
    ('int_class_balance', 'target_change', 'scope', "''"),
    ('int_reference_scales', 'reference_scale', "''", "''"),
] %}

{% for model_name, column, segment, item in steps %}
    select
        filing_id,
        '{{ column }}' as lookup,
        {{ segment }} as segment,
        '' as year,
        {{ item }} as item,
        {{ column }}::varchar as found
    from {{ ref(model_name) }}
    semi join {{ ref('accepted_filings') }} using (filing_id)
    where {{ column }} is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
