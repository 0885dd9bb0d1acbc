with sums as (
    select
        filing_id,
        fsum(value) filter (where kind = 'employer_fund') as employer_funds,
        fsum(assessment_rate) filter (where kind = 'employer_fund') as employer_rates,
        fsum(case kind when 'loss_based_fund' then assessment_rate when 'increment' then value end) as loss_based_rates
    from {{ ref('int_assessment_rates') }}
    group by filing_id
)

select
    sums.filing_id,
    {{ carried('employer_funds', 'assessment_total') }} as assessment_total,
    {{ carried(tidy('employer_rates'), 'employer_assessment_factor') }} as employer_assessment_factor,
    {{ carried(tidy('loss_based_rates'), 'loss_based_assessment_load') }} as loss_based_assessment_load
from sums
left join {{ ref('int_rounding') }} as rounding using (filing_id)
