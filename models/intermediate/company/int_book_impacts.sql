select
    totals.* exclude (market, target_book_change),
    totals.proposed_book_premium - totals.current_book_premium as book_premium_change,
    if(target_multiplier is null, null, totals.target_book_change) as target_book_change,
    found.target_multiplier,
    found.premium / totals.current_book_premium as change_at_target,
    totals.market
from {{ ref('int_book_totals') }} as totals
left join {{ ref('int_target_multipliers') }} as found using (filing_id)
