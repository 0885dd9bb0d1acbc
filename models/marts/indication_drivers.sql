-- The total loss ratio as each driver joins it, with no rounding of its own.
with totals as (
    select
        filing_id,
        {{ steady_sum('years.weight * ratios.loss_ratio') }} as experience,
        {{ steady_sum('years.weight * ratios.loss_ratio * ratios.frequency_factor') }} as with_frequency,
        {{ steady_sum('years.weight * ratios.loss_ratio * ratios.frequency_factor * ratios.severity_factor') }} as with_severity,
        {{ steady_sum('years.weight * ratios.loss_ratio * ratios.frequency_factor * ratios.severity_factor * laws.law_factor') }}
            as with_law,
        {{ steady_sum('years.weight') }} / count(distinct segment) as total_weight
    from {{ ref('int_trended_loss_ratios') }} as ratios
    inner join {{ ref('stg_experience_years') }} as years using (filing_id, origin_year)
    inner join {{ ref('int_average_loss_ratios') }} as laws using (filing_id, segment)
    semi join {{ ref('accepted_filings') }} using (filing_id)
    where segment != 'total'
    group by filing_id
),

factors as (
    select
        filing_id,
        market,
        changes.indicated_change,
        unnest(range(1, 9))::integer as step,
        unnest([
            'experience', 'frequency_trend', 'severity_trend', 'law', 'excess', 'expenses', 'benefits', 'rounding'
        ]) as driver,
        unnest([
            totals.experience / totals.total_weight,
            totals.with_frequency / totals.experience,
            totals.with_severity / totals.with_frequency,
            totals.with_law / totals.with_severity,
            1 / (1 - indication.excess_loss_factor),
            1 / experience.permissible_loss_ratio,
            indication.future_benefit_factor,
            1
        ]) as factor
    from totals
    inner join {{ ref('stg_indication') }} as indication using (filing_id)
    inner join {{ ref('int_experience_changes') }} as experience using (filing_id)
    inner join {{ ref('int_indicated_changes') }} as changes using (filing_id, market)
),

running as (
    select
        *,
        product(factor) over (partition by filing_id order by step) as running_product
    from factors
)

select
    filing_id,
    market,
    step,
    driver,
    if(driver = 'rounding', indicated_change / running_product, factor) as factor,
    if(driver = 'rounding', indicated_change, running_product) as running_change
from running
