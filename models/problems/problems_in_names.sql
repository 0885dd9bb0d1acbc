{% set references = [
    ('tails', 'triangle', 'triangles'),
    ('development_selections', 'triangle', 'triangles'),
    ('supplied_ratios', 'triangle', 'triangles'),
    ('level_changes', 'series', "segments || ['voluntary', 'residual']"),
    ('level_portions', 'series', "segments || ['voluntary', 'residual']"),
    ('origin_year_factors', 'applies_to', "segments || ['premium']"),
    ('trends', 'segment', 'segments || frequency'),
    ('trend_breaks', 'segment', 'segments || frequency'),
    ('law_adjustments', 'segment', 'segments'),
    ('collectible_premium', 'industry_group', 'industry_groups'),
    ('experience_rating_factors', 'industry_group', "industry_groups || ['all']"),
    ('rounding', 'applies_to',
        "triangles || control_totals || segments
        || ['reported', 'adjusted', 'premium', 'frequency', 'total', 'voluntary', 'residual']"),
] %}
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

with names as (
    select distinct
        filing_id,
        if(is_control_total, 'control_total', 'triangle') as kind,
        triangle as name
    from {{ ref('int_triangles') }}
    where has_amounts
    union all
    select
        filing_id,
        'segment' as kind,
        segment as name
    from {{ ref('int_segments') }}
    union all
    select
        filing_id,
        'industry_group' as kind,
        industry_group as name
    from {{ ref('stg_industry_groups') }}
    union all
    select
        filing_id,
        'frequency' as kind,
        'frequency' as name
    from {{ ref('stg_table_sources') }}
    where table_name = 'claim_frequency'
),

known as (
    select
        {% for column, kind in [
            ('triangles', 'triangle'), ('control_totals', 'control_total'), ('segments', 'segment'),
            ('industry_groups', 'industry_group'), ('frequency', 'frequency'),
        ] %}
            coalesce(list(name order by name) filter (where kind = '{{ kind }}'), []) as {{ column }},
        {% endfor %}
        filing_id
    from {{ ref('stg_indication') }}
    left join names using (filing_id)
    group by filing_id
),

mentions as (
    {% for table, column, choices in references %}
        select
            filing_id,
            '{{ table }}' as mentioned_in,
            '{{ column }}' as column_name,
            {{ column }} as name,
            {{ choices }} as choices,
            seed_row
        from {{ ref('stg_' ~ table) }}
        inner join known using (filing_id)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

unknown as (
    select
        *,
        case
            when name = 'frequency' and mentioned_in in ('trends', 'trend_breaks') then 'Add claim_frequency, or remove the row.'
            when starts_with(name, 'total_') and column_name = 'triangle'
                then 'A triangle that starts with total_ is a control total. Rename it, or remove the row.'
            else coalesce('Did you mean ' || {{ nearest('name', 'choices') }} || '?', 'Remove the row.')
        end as advice
    from mentions
    where name != '' and not list_contains(choices, name)
),

scoped_roundings as (
    select
        filing_id,
        rounding.quantity,
        rounding.applies_to,
        rounding.seed_row,
        case
            {% for quantities, scopes in rounding_scopes %}
                when list_contains({{ quoted_list(quantities.split()) }}, rounding.quantity) then {{ scopes }}
            {% endfor %}
            else []
        end as scopes
    from {{ ref('stg_rounding') }} as rounding
    inner join known using (filing_id)
    anti join unknown on rounding.filing_id = unknown.filing_id and rounding.applies_to = unknown.name
    where rounding.applies_to != ''
)

select
    filing_id,
    {{ problem('{mentioned_in}', "{column_name} is {name}, which the filing lacks. It has: {array_to_string(choices, ', ')}.",
        '{advice}', 'seed_row') }}
from unknown

union all

select
    filing_id,
    {{ problem('tails', 'A segment may not be named {segment}.', 'Rename it in every table.', 'seed_row') }}
from {{ ref('int_segments') }}
where segment in ('premium', 'frequency', 'voluntary', 'residual')

union all

select
    filing_id,
    {{ problem('industry_groups', 'The name all stands for the groups together.', 'Rename the group.', 'seed_row') }}
from {{ ref('stg_industry_groups') }}
where industry_group = 'all'

union all

select
    filing_id,
    {{ problem('rounding', '{quantity} is not rounded by {applies_to}, so this row is not used.',
        "Leave applies_to blank{', or name one of: ' || nullif(array_to_string(scopes, ', '), '')}.", 'seed_row', 'warning') }}
from scoped_roundings
where not list_contains(scopes, applies_to)
