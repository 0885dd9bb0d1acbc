with observations as (
    select
        filing_id,
        segment,
        origin_year,
        severity_ratio as observed
    from {{ ref('int_severity_ratios') }}
    union all
    select
        filing_id,
        'frequency' as segment,
        origin_year,
        normalized_frequency as observed
    from {{ ref('int_normalized_frequencies') }}
)

select
    filing_id,
    segment,
    origin_year,
    points.year_number,
    ln(observations.observed) as log_observed,
    fits.trend_intercept * power(fits.trend_base, points.year_number) as fitted
from observations
inner join {{ ref('stg_trends') }} as trends using (filing_id, segment)
inner join {{ ref('int_base_trends') }} as fits using (filing_id, segment)
left join {{ ref('int_trend_points') }} as points using (filing_id, segment, origin_year)
semi join {{ ref('accepted_filings') }} using (filing_id)
where observations.observed > 0 and not list_contains(trends.excluded_years, origin_year)
