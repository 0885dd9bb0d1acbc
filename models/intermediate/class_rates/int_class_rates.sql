-- A class that could not be rated keeps its row, so that its missing rate is refused.
select
    classes.* exclude (minimum_premium_multiplier, selected_rate),
    rates.scope,
    rates.composite_multiplier,
    rates.unrounded_rate,
    rates.indicated_rate,
    rates.lower_limit,
    rates.upper_limit,
    rates.binding_limit,
    rates.manual_rate,
    rates.manual_rate / classes.current_rate as rate_change,
    classes.selected_rate is not null as is_selected,
    classes.selected_rate as manual_rate_selection,
    rates.limited_rate as manual_rate_unselected,
    book.rate_decimals,
    {{ carried('manual_rate * loss_cost_share', 'class_loss_cost') }} as class_loss_cost,
    coalesce(classes.minimum_premium_multiplier, book.minimum_premium_multiplier) as multiplier,
    if(
        multiplier is null, null,
        least({{ round_half_up('multiplier * manual_rate + expense_constant', 0) }}, book.maximum_minimum_premium)
    ) as minimum_premium
from {{ ref('int_rated_classes') }} as classes
inner join {{ ref('int_class_books') }} as book using (filing_id)
left join {{ ref('int_balanced_rates') }} as rates using (filing_id, class_code)
