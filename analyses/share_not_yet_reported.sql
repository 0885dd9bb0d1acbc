-- How much of a year's ultimate losses is still to come at its first report, and how much of them lies in the tail?
select
    filing_id,
    segment,
    measure,
    1 - 1 / arg_min(cumulative_factor, report) as share_after_first_report,
    max(report) as last_report,
    1 - 1 / arg_max(cumulative_factor, report) as share_after_last_report
from {{ ref('development_factors') }}
where measure != 'premium'
group by all
order by filing_id, segment, measure
