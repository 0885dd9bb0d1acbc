-- DuckDB underestimates the ratios, and would hold them all in memory to join the few windows.
{{ config(pre_hook="set disabled_optimizers = 'build_side_probe_side'", post_hook="reset disabled_optimizers") }}

with windows as (
    select * from {{ ref('int_averaging_windows') }}
),

sums as (
    select
        windows.window_id,
        ratios.report,
        count(ratios.ratio) as ratio_count,
        {{ steady_sum('ratios.ratio') }} as ratio_sum,
        max(ratios.ratio) + min(ratios.ratio) as high_and_low,
        {{ steady_sum('ratios.closing_amount') }} / nullif({{ steady_sum('ratios.opening_amount') }}, 0) as volume_ratio,
        bool_or(ratios.is_supplied) as has_supplied_ratio
    from {{ ref('int_development_ratios') }} as ratios
    inner join windows using (filing_id, basis, triangle, kind)
    where
        ratios.report between windows.first_report and windows.last_report
        and ratios.calendar_year between windows.earliest_year and windows.latest_year
        and not list_contains(windows.excluded_years, ratios.calendar_year)
    group by windows.window_id, ratios.report
),

averages as (
    select
        *,
        case
            when windows.method = 'volume' then sums.volume_ratio
            when windows.method = 'ex_high_low' and sums.ratio_count >= 3
                then (sums.ratio_sum - sums.high_and_low) / (sums.ratio_count - 2)
            else sums.ratio_sum / sums.ratio_count
        end as exact_average
    from sums
    inner join windows using (window_id)
)

select
    filing_id,
    triangle,
    kind,
    first_report,
    report,
    method,
    curve_degree,
    has_supplied_ratio,
    {{ round_half_up('exact_average', 'link_ratio_average_decimals') }} as average
from averages
