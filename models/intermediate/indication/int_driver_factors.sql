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
    where segment != 'total'
    group by filing_id
),

drivers as (
    select
        filing_id,
        totals.experience / totals.total_weight as experience,
        totals.with_frequency / totals.experience as frequency_trend,
        totals.with_severity / totals.with_frequency as severity_trend,
        totals.with_law / totals.with_severity as law,
        1 / (1 - indication.excess_loss_factor) as excess,
        1 / changes.permissible_loss_ratio as expenses,
        indication.future_benefit_factor as benefits,
        1::double as rounding
    from totals
    inner join {{ ref('stg_indication') }} as indication using (filing_id)
    inner join {{ ref('int_experience_changes') }} as changes using (filing_id)
)

select * from drivers
unpivot (factor for driver in (columns(* exclude (filing_id))))
