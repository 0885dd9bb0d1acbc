select
    filing_id,
    policy_id,
    book_segment,
    main_class,
    policy_rows,
    single_exposure,
    exposure_unit,
    experience_mod,
    schedule_factor,
    current_manual_premium,
    current_standard_premium,
    current_discount,
    current_minimum_premium,
    current_premium,
    proposed_manual_premium,
    proposed_standard_premium,
    proposed_discount,
    proposed_minimum_premium,
    proposed_premium,
    change
from {{ ref('int_policy_premiums') }}
semi join {{ ref('accepted_filings') }} using (filing_id)
