-- A line for each stage. A new model of problems is added here.
{% for name in [
    'reading', 'names', 'drafts', 'ranges', 'series', 'spellings', 'dates', 'totals',
    'call_data', 'amounts', 'development_selections', 'windows', 'exclusions', 'link_ratios', 'curves', 'tails', 'standard_errors',
    'level_portions', 'level_changes',
    'latest_amounts', 'latest_levels', 'experience_years', 'methods', 'expected_losses',
    'trend_fits', 'trend_factors', 'wage_trend',
    'expenses', 'markets', 'weighting', 'indication',
    'profit_model',
    'rating_values', 'assessment_scales',
    'class_names', 'class_book', 'class_groups', 'credibility', 'claim_files', 'claim_records', 'claim_limits',
    'class_scales',
    'company_rating', 'loss_costs', 'policy_files', 'policies', 'policy_terms',
    'rounding',
] %}
    select * from {{ ref('problems_in_' ~ name) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
