{{ config(materialized='working_view') }}

select
    ratios.*,
    windows.window_id,
    windows.first_report
from {{ ref('int_development_ratios') }} as ratios
inner join {{ ref('int_averaging_windows') }} as windows using (filing_id, basis, triangle, kind)
where
    ratios.report between windows.first_report and windows.last_report
    and ratios.calendar_year between windows.earliest_year and windows.latest_year
    and not list_contains(windows.excluded_years, ratios.calendar_year)
