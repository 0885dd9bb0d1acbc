-- In which of the weighted years do paid and incurred development disagree most?
with methods as (
    select
        filing_id,
        origin_year,
        segment,
        any_value(loss_ratio) filter (where method = 'paid') as paid_loss_ratio,
        any_value(loss_ratio) filter (where method = 'incurred') as incurred_loss_ratio
    from {{ ref('loss_ratios') }}
    where weight > 0 and not is_total
    group by all
)

select
    *,
    paid_loss_ratio - incurred_loss_ratio as gap
from methods
where gap is not null
order by abs(gap) desc
