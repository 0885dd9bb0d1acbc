{% set with_frequency = 'year_weight * loss_ratio * frequency_factor' %}
{% set with_wages = with_frequency ~ ' * severity_factor / coalesce(premium_factor, 1)' %}
{% set with_selection = 'coalesce(year_weight * average_trended_loss_ratio_selection, ' ~ with_wages ~ ')' %}

-- The total loss ratio as each driver joins it, with no rounding of its own.
with totals as (
    select
        filing_id,
        {{ steady_sum('year_weight * loss_ratio') }} as experience,
        {{ steady_sum(with_frequency) }} as with_frequency,
        {{ steady_sum(with_frequency ~ ' * severity_factor') }} as with_severity,
        {{ steady_sum(with_wages) }} as with_wages,
        {{ steady_sum(with_selection) }} as with_selection,
        {{ steady_sum(with_selection ~ ' * law_factor') }} as with_law,
        {{ steady_sum('year_weight') }} / count(distinct segment) as total_weight,
        count(premium_factor) > 0 as has_wage_trend,
        count(average_trended_loss_ratio_selection) > 0 as has_selection
    from {{ ref('int_trended_loss_ratios') }}
    inner join {{ ref('int_experience_weights') }} using (filing_id, origin_year)
    inner join {{ ref('int_average_loss_ratios') }} using (filing_id, segment)
    where segment != 'total'
    group by filing_id
),

steps as (
    select
        filing_id,
        product(factor order by position) as further_steps
    from {{ ref('stg_indication_steps') }}
    group by filing_id
),

-- A driver that the filing doesn't use is null, and gets no row.
drivers as (
    select
        filing_id,
        totals.experience / totals.total_weight as experience,
        totals.with_frequency / totals.experience as frequency_trend,
        totals.with_severity / totals.with_frequency as severity_trend,
        if(totals.has_wage_trend, totals.with_wages / totals.with_severity, null) as wage_trend,
        if(totals.has_selection, totals.with_selection / totals.with_wages, null) as selected_loss_ratio,
        totals.with_law / totals.with_selection as law,
        1 / (1 - indication.excess_loss_factor) as excess,
        1 / changes.permissible_loss_ratio as expenses,
        (1 + changes.fixed_expense_provision / changes.loss_ratio_with_excess)
        / (1 + changes.fixed_expense_provision / changes.permissible_loss_ratio) as fixed_expenses,
        weighted.blended_change / weighted.experience_change as blend,
        weighted.credibility_weighted_change / weighted.own_change as credibility,
        steps.further_steps,
        indication.future_benefit_factor as benefits,
        1::double as rounding
    from totals
    inner join {{ ref('stg_indication') }} as indication using (filing_id)
    inner join {{ ref('int_experience_changes') }} as changes using (filing_id)
    inner join {{ ref('int_weighted_changes') }} as weighted using (filing_id)
    left join steps using (filing_id)
)

select * from drivers
unpivot (factor for driver in (columns(* exclude (filing_id))))
