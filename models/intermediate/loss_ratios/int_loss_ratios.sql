with adjusted as (
    select
        losses.*,
        losses.segment || '_' || losses.method as triangle,
        {{ carried('ultimate_losses * on_level_factor * further_factor * (1 + lae_ratio)',
            'adjusted_losses', 'triangle', 'segment') }} as adjusted_losses
    from {{ ref('int_ultimate_losses') }} as losses
    inner join {{ ref('int_year_factors') }} using (filing_id, segment, origin_year)
    inner join {{ ref('stg_indication') }} using (filing_id)
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
),

by_segment as (
    select
        adjusted.* exclude (triangle),
        {{ carried('adjusted_losses / on_level_premium', 'loss_ratio', 'triangle', 'segment') }} as loss_ratio
    from adjusted
    left join {{ ref('int_premiums') }} using (filing_id, origin_year)
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
)

select * from by_segment

union all by name

select
    filing_id,
    'total' as segment,
    origin_year,
    method,
    {{ totals('reported_losses', 'ultimate_losses', 'adjusted_losses', 'loss_ratio') }}
from by_segment
group by filing_id, origin_year, method
-- A method with no weight may be missing for a segment, and then has no total.
qualify count(*) = max(count(*)) over (partition by filing_id, origin_year)
