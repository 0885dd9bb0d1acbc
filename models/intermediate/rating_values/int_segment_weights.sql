with ratios as (
    select * from {{ ref('int_average_loss_ratios') }}
    semi join {{ ref('stg_experience_rating_factors') }} using (filing_id)
)

select
    filing_id,
    parts.segment,
    parts.law_adjusted_loss_ratio / whole.law_adjusted_loss_ratio as segment_share
from ratios as parts
inner join ratios as whole using (filing_id)
where parts.segment != 'total' and whole.segment = 'total'
