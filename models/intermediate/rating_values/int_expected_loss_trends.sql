with years as (
    select distinct
        factors.filing_id,
        factors.origin_year,
        year(filing.effective_date) - factors.origin_year as years_to_effective,
        {{ decimals_of('expected_loss_trend_factor') }} as decimals
    from {{ ref('stg_experience_rating_factors') }} as factors
    inner join {{ ref('stg_filing') }} as filing using (filing_id)
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
),

powers as (
    select
        years.*,
        periods.segment,
        {{ round_half_up('power(periods.annual_trend, years.years_to_effective)', 'years.decimals') }} as trend
    from years
    inner join {{ ref('int_trend_periods') }} as periods using (filing_id)
    where periods.end_date is null
),

frequency_powers as (
    select * from powers
    where segment = 'frequency'
),

weighted as (
    select
        powers.filing_id,
        powers.origin_year,
        powers.decimals,
        sum(
            weights.weight * {{ round_half_up('powers.trend * coalesce(frequency_powers.trend, 1)', 'powers.decimals') }}
            order by segment
        ) as weighted_trend
    from powers
    inner join {{ ref('int_segment_weights') }} as weights using (filing_id, segment)
    left join frequency_powers using (filing_id, origin_year)
    group by powers.filing_id, powers.origin_year, powers.decimals
)

select
    weighted.filing_id,
    weighted.origin_year,
    {{ selected_or(round_half_up('weighted.weighted_trend', 'weighted.decimals'), 'expected_loss_trend_factor') }}
from weighted
{{ join_selection('expected_loss_trend_factor', 'weighted.filing_id', year='weighted.origin_year') }}
