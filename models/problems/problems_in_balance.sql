-- An error elsewhere makes the rates meaningless, so only accepted filings are judged.
with scopes as (
    select * from {{ ref('int_class_balance') }}
    semi join {{ ref('accepted_filings') }} using (filing_id)
)

select
    filing_id,
    {{ problem('class_book', "The rates of scope {scope} don't balance: they give a change of {printf('%.6f', achieved_change)}
        against a target of {round(target_change, 6)}, a shortfall of {printf('%.6f', shortfall)} where the tolerance is
        {balance_tolerance}. Limited classes: {coalesce(limited_classes, 'none')}.",
        "{if(is_selected, 'Change or remove the selected rate_correction.',
        'Check the target and any selected rates, or widen swing_limit or balance_tolerance.')}", severity='unbalanced') }}
from scopes
where not is_balanced

union all

select
    filing_id,
    {{ problem('class_book', 'The rate correction of scope {scope} is {rate_correction}, outside 0.9 to 1.1.',
        'Balancing can hide a bad input: check the level factor, the permissible loss ratio and the current rates.',
        severity='warning') }}
from scopes
where rate_correction not between 0.9 and 1.1

union all

select
    filing_id,
    {{ problem('classes', 'No class of scope {scope} has both a current rate and exposure in the test years, so its rates are not
        balanced to anything.', 'Give the current rates, if there are any.', severity='warning') }}
from scopes
where current_premium = 0

union all

select
    filing_id,
    {{ problem('classes', 'The manual rate of class {class_code} is 0.', 'Check its present pure premiums, or select a rate.',
        'seed_row', 'warning') }}
from {{ ref('int_class_rates') }}
semi join {{ ref('accepted_filings') }} using (filing_id)
where manual_rate = 0 and not is_selected
