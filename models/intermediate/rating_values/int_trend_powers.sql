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
        periods.period,
        {{ round_half_up('power(periods.annual_trend, years.years_to_effective)', 'years.decimals') }} as trend_to_effective
    from years
    inner join {{ ref('int_trend_periods') }} as periods using (filing_id)
    where periods.end_date is null and periods.segment != 'premium'
),

frequency_powers as (
    select
        filing_id,
        origin_year,
        trend_to_effective as frequency_power
    from powers
    where segment = 'frequency'
)

select
    powers.*,
    if(segment = 'frequency', null, {{ round_half_up('trend_to_effective * coalesce(frequency_power, 1)', 'decimals') }})
        as trend_with_frequency
from powers
left join frequency_powers using (filing_id, origin_year)
