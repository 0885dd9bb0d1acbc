with accepted as (
    select * from {{ ref('int_class_rates') }}
    semi join {{ ref('accepted_filings') }} using (filing_id)
)

select
    rates.filing_id,
    rates.class_code,
    rates.industry_group,
    factors.origin_year,
    rates.manual_rate,
    factors.approved_expected_loss_factor,
    {{ round_half_up('manual_rate * approved_expected_loss_factor', 'rate_decimals') }} as expected_loss_rate
from accepted as rates
inner join {{ ref('int_expected_loss_factors') }} as factors
    on rates.filing_id = factors.filing_id and factors.industry_group in (rates.industry_group, 'all')
-- A group's own factor wins over the one for all groups.
qualify
    row_number() over (
        partition by rates.filing_id, rates.class_code, factors.origin_year order by factors.industry_group = 'all'
    ) = 1
