with changes as (
    select
        markets.*,
        ratios.industry_group,
        ratios.collectible_ratio_change,
        {{ decimals_of('manual_change') }} as decimals,
        {{ carried('filed_change * collectible_ratio_change', 'manual_change') }} as manual_change
    from {{ ref('int_indicated_changes') }} as markets
    inner join {{ ref('int_collectible_changes') }} as ratios using (filing_id)
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
)

select
    * exclude (decimals),
    {{ round_half_up('manual_change * proposed_surcharge_offset / current_surcharge_offset', 'decimals') }}
        as offset_manual_change
from changes
