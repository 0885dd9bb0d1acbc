with weighted as (
    select
        filing_id,
        fsum(test_exposure * underlying_pure_premium) as underlying,
        fsum(test_exposure * proposed_pure_premium) as proposed
    from {{ ref('int_pure_premiums') }}
    inner join {{ ref('int_class_exposures') }} using (filing_id, class_code)
    where category = 'total'
    group by filing_id
)

select
    weighted.filing_id,
    weighted.proposed as proposed_losses,
    {{ selected_or(round_half_up('level_factor * underlying / nullif(proposed, 0)', 4), 'pure_premium_correction') }}
from weighted
inner join {{ ref('int_class_books') }} using (filing_id)
{{ join_selection('pure_premium_correction', 'weighted.filing_id') }}
