with markets as (
    select * from {{ ref('stg_markets') }}
),

own_market as (
    select
        changes.filing_id,
        indication.market,
        indication.price_basis,
        true as is_own_market,
        {{ decimals_of('indicated_change') }} as decimals,
        {{ round_half_up('experience_change * future_benefit_factor', decimals_of('indicated_change')) }} as indicated_change
    from {{ ref('int_experience_changes') }} as changes
    inner join {{ ref('stg_indication') }} as indication using (filing_id)
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
),

indicated as (
    select * from own_market

    union all

    -- Voluntary loss costs are the residual rates less their expenses.
    select
        own_market.filing_id,
        markets.market,
        'loss_cost' as price_basis,
        false as is_own_market,
        own_market.decimals,
        {{ round_half_up('indicated_change * proposed_share / current_share', 'decimals') }} as indicated_change
    from own_market
    inner join {{ ref('int_expense_provisions') }} using (filing_id)
    inner join markets using (filing_id)
    where own_market.market = 'residual' and markets.market = 'voluntary'
)

select
    indicated.* exclude (decimals),
    markets.current_surcharge_offset,
    markets.proposed_surcharge_offset,
    {{ round_half_up('indicated_change * coalesce(compromise_factor, 1)', 'decimals') }} as filed_change
from indicated
left join markets using (filing_id, market)
