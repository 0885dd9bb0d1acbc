-- Did later filings raise or lower the first estimate of a year's loss ratio?
-- The reporting carriers and the law bases differ between filings, so not all of a change is development.
select
    hindsight.state,
    hindsight.filer,
    hindsight.origin_basis,
    hindsight.origin_year,
    count(*) as estimates,
    arg_min(hindsight.ultimate_loss_ratio, hindsight.effective_date) as first_estimate,
    arg_max(hindsight.ultimate_loss_ratio, hindsight.effective_date) as latest_estimate,
    latest_estimate / first_estimate - 1 as revision
from {{ ref('hindsight') }} as hindsight
inner join {{ ref('filings') }} as filings using (filing_id)
where filings.based_on is null
group by all
having count(*) > 1
order by hindsight.state, hindsight.filer, hindsight.origin_basis, hindsight.origin_year
