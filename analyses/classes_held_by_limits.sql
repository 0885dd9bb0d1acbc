-- Which classes do the swing limits hold furthest from their indicated rates? They are likely to move again next year.
select
    filing_id,
    class_code,
    description,
    binding_limit,
    current_rate,
    manual_rate,
    indicated_rate,
    indicated_rate / nullif(manual_rate, 0) - 1 as change_held_back
from {{ ref('class_rates') }}
where is_limited
order by abs(change_held_back) desc
