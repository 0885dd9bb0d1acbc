with triangles as (
    select * from {{ ref('int_developed_triangles') }}
),

ranges as (
    select
        selections.*,
        triangles.from_report,
        triangles.tail_method,
        triangles.measure
    from {{ ref('stg_development_selections') }} as selections
    inner join triangles using (filing_id, triangle)
),

selected as (
    select * from {{ ref('int_selected_link_ratios') }}
),

uncovered as (
    select
        filing_id,
        triangle,
        string_agg(report, ', ' order by report) as reports
    from (select filing_id, triangle, unnest(range(1, from_report)) as report from triangles) as below_tail
    anti join selected using (filing_id, triangle, report)
    group by filing_id, triangle
),

overlaps_found as (
    select
        filing_id,
        triangle,
        report,
        max(seed_row) as later_row
    from selected
    group by filing_id, triangle, report
    having count(*) > 1
),

curves as (
    select * from ranges
    where method = 'curve' and curve_degree is not null and first_report < from_report
),

fitted_reports as (
    select
        filing_id,
        triangle,
        first_report,
        seed_row,
        unnest(range(first_report, coalesce(curve_last_report, last_report) + 1)) as report
    from curves
),

averages as (
    select * from {{ ref('int_ratio_averages') }}
    where average is not null
),

curve_gaps as (
    select * from fitted_reports
    anti join averages using (filing_id, triangle, first_report, report)
),

-- A curve with no points at all has no row among the fits.
failed_curves as (
    select
        curves.*,
        coalesce(fits.problem, 'it has no reports to fit') as problem
    from curves
    anti join curve_gaps using (filing_id, triangle, first_report)
    left join {{ ref('int_curve_fits') }} as fits using (filing_id, triangle, first_report)
    where fits.coefficient is null
)

select
    filing_id,
    {{ problem('development_selections', '{triangle} has no selection for report {reports}.',
        'Cover every report below the tail.') }}
from uncovered

union all

select
    filing_id,
    {{ problem('development_selections', "{triangle} has two selections for report {string_agg(report, ', ' order by report)}.",
        'Make the ranges meet without overlapping.', 'later_row') }}
from overlaps_found
group by filing_id, triangle, later_row

union all

select
    filing_id,
    {{ problem('development_selections', 'last_report {last_report} is before first_report {first_report}.',
        'Correct the range.', 'seed_row') }}
from ranges
where last_report < first_report

union all

select
    filing_id,
    {{ problem('development_selections', "The method {method} needs {if(method = 'value', 'a value', 'a curve_degree')}.",
        'Fill it in.', 'seed_row') }}
from ranges
where (method = 'value' and value is null) or (method = 'curve' and curve_degree is null)

union all

select
    filing_id,
    {{ problem('development_selections', 'The value {value} is not used by the method {method}.',
        'Set the method to value, or clear the value.', 'seed_row', 'warning') }}
from ranges
where method != 'value' and value is not null

union all

select
    filing_id,
    {{ problem('development_selections', 'Reports from {from_report} on belong to the tail, so this row is not used for them.',
        'End the range before the tail.', 'seed_row', 'warning') }}
from ranges
where last_report >= from_report

union all

select
    filing_id,
    {{ problem('development_selections', 'A bridge must be the last selection of a paid triangle, for one report, and be
        followed by an incurred tail.', 'Put it at report {from_report - 1} and set the tail to incurred, or use another method.',
        'seed_row') }}
from ranges
where method = 'bridge' and (measure != 'paid' or tail_method != 'incurred' or first_report != from_report - 1)

union all

select
    filing_id,
    {{ problem('development_selections', "The window has no ratio in it for report {string_agg(report, ', ' order by report)}.",
        'Widen periods, exclude fewer years, or select a value.', 'seed_row') }}
from selected
where
    selected_link_ratio is null and method not in ('value', 'curve')
    and not (method = 'volume' and coalesce(has_supplied_ratio, false))
group by filing_id, seed_row

union all

select
    filing_id,
    {{ problem('development_selections', "A volume average needs amounts, but a supplied ratio is in the window of report
        {string_agg(report, ', ' order by report)}.", 'Use a simple average, or give the amounts.', 'seed_row') }}
from selected
where method = 'volume' and has_supplied_ratio
group by filing_id, seed_row

union all

select
    filing_id,
    {{ problem('development_selections', 'The curve has too few points or cannot be fitted: {problem}.',
        'Lower curve_degree, or fit it to more reports.', 'seed_row') }}
from failed_curves

union all

select
    filing_id,
    {{ problem('development_selections', 'The link ratio selected for report {report} is {selected_link_ratio}, not above 0.',
        'Check the amounts, or select a value.', 'seed_row') }}
from selected
where selected_link_ratio <= 0

union all

select
    filing_id,
    {{ problem('development_selections', "The curve's window has no ratio in it for report
        {string_agg(report, ', ' order by report)}.",
        'Widen periods, exclude fewer years, or end the fit earlier with curve_last_report.', 'seed_row') }}
from curve_gaps
group by filing_id, seed_row

union all

-- problems_in_call_data names the loss triangles that tails leaves out.
select
    filing_id,
    {{ problem('development_selections', 'tails has no row for premium, so these selections are not used and premium is
        not developed.', 'Add that row, or remove the selections.', 'min(seed_row)', 'warning') }}
from {{ ref('stg_development_selections') }}
semi join {{ ref('stg_indication') }} using (filing_id)
anti join {{ ref('stg_tails') }} using (filing_id, triangle)
where triangle = 'premium'
group by filing_id

union all

select
    filing_id,
    {{ problem('supplied_ratios', '{triangle} has adjusted ratios but no adjusted amounts, so it is developed on these ratios
        alone.', 'Set their basis to reported if they should join those of call_data.', 'min(supplied.seed_row)', 'warning') }}
from {{ ref('stg_supplied_ratios') }} as supplied
inner join triangles using (filing_id, basis, triangle)
where triangles.basis = 'adjusted' and not triangles.has_amounts
group by filing_id, triangle
