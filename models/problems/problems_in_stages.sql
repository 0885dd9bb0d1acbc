{% for stage in [
    'reading', 'names', 'call_data', 'development', 'tails', 'on_level', 'loss_ratios', 'trend', 'indication', 'rating_values',
    'class_names', 'class_book', 'credibility', 'claims', 'claim_limits',
] %}
    select * from {{ ref('problems_in_' ~ stage) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
