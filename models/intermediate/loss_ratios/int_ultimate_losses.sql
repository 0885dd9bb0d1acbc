with amounts as (
    select
        *,
        case when adjusted_amount = reported_amount then 1 else adjusted_amount / nullif(reported_amount, 0) end as basis_ratio
    from {{ ref('int_latest_amounts') }}
    semi join {{ ref('stg_experience_years') }} using (filing_id, origin_year)
    where measure != 'premium'
),

factors as (
    select
        amounts.filing_id,
        amounts.segment,
        amounts.origin_year,
        amounts.measure as method,
        {{ carried('reported_amount', 'reported_losses', 'triangle', 'segment') }} as reported_losses,
        {{ carried('cumulative_factor', 'loss_development_factor', 'triangle', 'segment') }} as loss_development_factor,
        {{ carried('basis_ratio', 'basis_adjustment', 'triangle', 'segment') }} as basis_adjustment,
        {{ decimals_of('ultimate_losses', 'triangle', 'segment') }} as decimals
    from amounts
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
),

by_method as (
    select
        * exclude (decimals),
        {{ round_half_up('reported_losses * loss_development_factor * basis_adjustment', 'decimals') }} as ultimate_losses
    from factors
),

weighted as (
    select
        by_method.filing_id,
        by_method.segment,
        by_method.origin_year,
        sum(
            by_method.ultimate_losses
            * case by_method.method when 'paid' then indication.paid_weight else 1 - indication.paid_weight end
        ) as weighted_losses
    from by_method
    inner join {{ ref('stg_indication') }} as indication using (filing_id)
    group by all
)

select * from by_method

union all by name

select
    weighted.* exclude (weighted_losses),
    'average' as method,
    {{ carried('weighted_losses', 'ultimate_losses', 'segment') }} as ultimate_losses
from weighted
left join {{ ref('int_rounding') }} as rounding using (filing_id)
