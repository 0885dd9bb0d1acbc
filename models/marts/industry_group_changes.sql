select
    filing_id,
    changes.market,
    industry_group,
    industry_group = 'all' as is_total,
    ratios.current_collectible_ratio,
    ratios.selected_collectible_ratio,
    ratios.collectible_ratio_change,
    changes.filed_change,
    changes.manual_change,
    changes.offset_manual_change
from {{ ref('int_manual_changes') }} as changes
inner join {{ ref('int_collectible_changes') }} as ratios using (filing_id, industry_group)
semi join {{ ref('accepted_filings') }} using (filing_id)
