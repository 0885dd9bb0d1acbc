select
    filing_id,
    segment,
    law_adjusted_loss_ratio / sum(law_adjusted_loss_ratio) over (partition by filing_id) as weight
from {{ ref('int_average_loss_ratios') }}
semi join {{ ref('stg_experience_rating_factors') }} using (filing_id)
where segment != 'total'
