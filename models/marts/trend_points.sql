select
    filing_id,
    segment,
    points.origin_year,
    points.observed,
    trends.trend_intercept * power(trends.trend_base, points.year_number) as fitted
from {{ ref('int_trend_points') }} as points
inner join {{ ref('int_base_trends') }} as trends using (filing_id, segment)
semi join {{ ref('accepted_filings') }} using (filing_id)
