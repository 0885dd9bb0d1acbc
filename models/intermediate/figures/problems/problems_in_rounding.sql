{# The names that carried() is given for each quantity. Any other quantity is rounded by a blank applies_to only. #}
{% set rounding_scopes = [
    ('link_ratio link_ratio_average curve_coefficient fitted_link_ratio cumulative_factor',
        "triangles || control_totals || segments || ['reported', 'adjusted', 'total']"),
    ('level_index level_product level_change_to_current', "segments || ['premium', 'voluntary', 'residual']"),
    ('on_level_factor', "segments || ['premium']"),
    ('reported_premium premium_development_factor adjusted_premium on_level_premium', "['premium']"),
    ('reported_losses loss_development_factor basis_adjustment ultimate_losses adjusted_losses loss_ratio',
        "list_filter(triangles, lambda triangle: triangle != 'premium') || segments"),
    ('normalized_frequency', "['frequency']"),
    ('trend_intercept trend_base annual_trend trend_years trend_factor', "segments || ['frequency']"),
    ('severity_ratio combined_trend_factor trended_loss_ratio average_loss_ratio average_trended_loss_ratio law_factor
        law_adjusted_loss_ratio', 'segments'),
    ('loss_ratio_with_excess excess_loss_provision', "['total']"),
] %}

with scoped_roundings as (
    select
        filing_id,
        rounding.quantity,
        rounding.applies_to,
        rounding.seed_row,
        triangles || control_totals || segments
        || ['reported', 'adjusted', 'premium', 'frequency', 'total', 'voluntary', 'residual'] as choices,
        case
            {% for quantities, scopes in rounding_scopes %}
                when list_contains({{ quoted_list(quantities.split()) }}, rounding.quantity) then {{ scopes }}
            {% endfor %}
            else []
        end as scopes
    from {{ ref('stg_rounding') }} as rounding
    inner join {{ ref('int_known_names') }} using (filing_id)
    where rounding.applies_to != ''
)

select
    filing_id,
    {{ problem('unknown_name', 'rounding',
        "applies_to is {applies_to}, which the filing lacks. It has: {array_to_string(choices, ', ')}.",
        'Did you mean {suggestion}?', 'seed_row') }}
from (select *, {{ nearest('applies_to', 'choices') }} as suggestion from scoped_roundings)
where not list_contains(choices, applies_to)

union all

select
    filing_id,
    {{ warning('unused_rounding', 'rounding', '{quantity} is not rounded by {applies_to}, so this row is not used.',
        "Leave applies_to blank{', or name one of: ' || nullif(array_to_string(scopes, ', '), '')}.", 'seed_row') }}
from scoped_roundings
where list_contains(choices, applies_to) and not list_contains(scopes, applies_to)
