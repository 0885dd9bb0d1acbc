with pre_test as (
    select
        *,
        if(exposure_units = 0, 0, {{ round_half_up('class_total_losses / exposure_units', 3) }}) as pre_test_pure_premium
    from {{ ref('int_class_categories') }}
),

corrections as (
    select
        filing_id,
        pre_test.category,
        fsum(pre_test.test_exposure * pre_test.underlying_pure_premium) * book.level_factor as expected,
        fsum(pre_test.test_exposure * pre_test.pre_test_pure_premium) as actual,
        if(actual = 0, 1, {{ round_half_up('expected / actual', 3) }}) as test_correction
    from pre_test
    inner join {{ ref('int_class_books') }} as book using (filing_id)
    group by filing_id, pre_test.category, book.level_factor
)

select
    filing_id,
    pre_test.class_code,
    category,
    pre_test.pre_test_pure_premium,
    corrections.test_correction,
    {{ round_half_up('pre_test_pure_premium * test_correction', 3) }} as post_test_pure_premium
from pre_test
inner join corrections using (filing_id, category)
