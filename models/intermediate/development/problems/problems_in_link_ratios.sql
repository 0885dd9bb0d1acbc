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
    {{ problem('report_without_selection', 'development_selections', '{triangle} has no selection for report {reports}.',
        'Cover every report below the tail.') }}
from uncovered

union all

select
    filing_id,
    {{ problem('overlapping_selections', 'development_selections',
        "{triangle} has two selections for report {string_agg(report, ', ' order by report)}.",
        'Make the ranges meet without overlapping.', 'later_row') }}
from overlaps_found
group by filing_id, triangle, later_row

union all

select
    filing_id,
    {{ problem('empty_window', 'development_selections',
        "The window has no ratio in it for report {string_agg(report, ', ' order by report)}.",
        'Widen periods, exclude fewer years or ratios, or select a value.', 'seed_row') }}
from selected
where
    selected_link_ratio is null and method not in ('value', 'curve')
    and not (starts_with(method, 'volume') and coalesce(has_supplied_ratio, false))
group by filing_id, seed_row

union all

select
    filing_id,
    {{ problem('volume_of_supplied_ratios', 'development_selections',
        "A volume average needs amounts, but a supplied ratio is in the window of report {string_agg(report, ', ' order by
        report)}.", 'Use a simple average, or give the amounts.', 'seed_row') }}
from selected
where starts_with(method, 'volume') and has_supplied_ratio
group by filing_id, seed_row

union all

select
    filing_id,
    {{ problem('curve_not_fitted', 'development_selections', 'The curve has too few points or cannot be fitted: {problem}.',
        'Lower curve_degree, or fit it to more reports.', 'seed_row') }}
from failed_curves

union all

select
    filing_id,
    {{ problem('link_ratio_not_positive', 'development_selections',
        'The link ratio selected for report {report} is {selected_link_ratio}, not above 0.',
        'Check the amounts, or select a value.', 'seed_row') }}
from selected
where selected_link_ratio <= 0

union all

select
    filing_id,
    {{ problem('empty_curve_window', 'development_selections',
        "The curve's window has no ratio in it for report {string_agg(report, ', ' order by report)}.",
        'Widen periods, exclude fewer years, or end the fit earlier with curve_last_report.', 'seed_row') }}
from curve_gaps
group by filing_id, seed_row
