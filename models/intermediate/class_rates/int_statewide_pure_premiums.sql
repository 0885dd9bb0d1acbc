with payrolls as (
    select
        filing_id,
        manual_year,
        {{ exact_sum('if(is_payroll, exposure, 0)') }} as statewide_payroll
    from {{ ref('int_class_years') }}
    group by filing_id, rollup (manual_year)
),

losses as (
    select
        losses.filing_id,
        losses.basis,
        losses.manual_year,
        segments.segment,
        fsum(losses.losses) as statewide_losses
    from {{ ref('int_statewide_losses') }} as losses
    inner join (values ('total'), ('medical')) as segments (segment) on segments.segment in ('total', losses.benefit)
    group by losses.filing_id, losses.basis, losses.manual_year, segments.segment
)

select
    losses.*,
    payrolls.statewide_payroll,
    losses.statewide_losses / nullif(payrolls.statewide_payroll / 100, 0) as statewide_pure_premium
from losses
inner join payrolls on losses.filing_id = payrolls.filing_id and losses.manual_year is not distinct from payrolls.manual_year
