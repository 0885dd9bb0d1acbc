-- A line for each stage. A new model of problems is added here.
{% for name in [
    'reading', 'names', 'drafts', 'masking',
    'call_data', 'development_selections', 'link_ratios', 'tails',
    'level_portions', 'level_changes',
    'latest_amounts', 'experience_years',
    'trend_fits', 'trend_factors',
    'expenses', 'indication',
    'rating_values',
    'class_names', 'class_book', 'class_groups', 'credibility', 'claim_files', 'claim_records', 'claim_limits',
    'rounding',
] %}
    select * from {{ ref('problems_in_' ~ name) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
