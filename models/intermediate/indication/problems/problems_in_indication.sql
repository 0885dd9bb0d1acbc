with indications as (
    select * from {{ ref('stg_indication') }}
),

pooled_groups as (
    select * from {{ ref('int_collectible_changes') }}
    where pooled_premium > 0
)

select
    filing_id,
    {{ problem('no_collectible_premium', 'industry_groups',
        '{industry_group} has no collectible premium in the years that are pooled.', 'Add it to collectible_premium.',
        'seed_row') }}
from {{ ref('stg_industry_groups') }}
semi join indications using (filing_id)
anti join pooled_groups using (filing_id, industry_group)

union all

select
    filing_id,
    {{ problem('no_losses', 'call_data', 'The indicated change is {indicated_change}: the weighted years have no losses.',
        'Check the amounts and the rounding.') }}
from {{ ref('int_indicated_changes') }}
where is_own_market and indicated_change = 0

union all

select
    filing_id,
    {{ warning('large_indicated_change', 'call_data', 'The indicated change is {round(indicated_change, 4)}, outside 0.5 to 2.',
        'Check that premium and losses are in one unit, and that price_basis suits the premium.') }}
from {{ ref('int_indicated_changes') }}
where is_own_market and indicated_change > 0 and indicated_change not between 0.5 and 2

union all

select
    filing_id,
    {{ warning('large_collectible_change', 'industry_groups',
        'The collectible ratio moves by a factor of {round(collectible_ratio_change, 4)}, more than 25%.',
        "Check the group's current ratio and its rows of collectible_premium.", 'seed_row') }}
from pooled_groups
inner join {{ ref('stg_industry_groups') }} using (filing_id, industry_group)
where abs(collectible_ratio_change - 1) > 0.25
