-- For display only: the selections have windows of their own.
with averages as (
    select
        ratios.filing_id,
        ratios.basis,
        ratios.triangle,
        triangles.segment,
        ratios.kind,
        ratios.report,
        spans.periods,
        triangles.latest_year,
        triangles.latest_year - spans.periods + 1 as earliest_year,
        triangles.link_ratio_average_decimals as decimals,
        {{ steady_sum('ratios.ratio') }} / count(*) as mean
    from {{ ref('int_development_ratios') }} as ratios
    inner join {{ ref('int_triangles') }} as triangles using (filing_id, basis, triangle)
    cross join (values (2), (3), (4), (5)) as spans (periods)
    where
        ratios.ratio is not null and not ratios.is_excluded
        and ratios.calendar_year between earliest_year and triangles.latest_year
    group by all
)

select
    * exclude (decimals, mean),
    {{ round_half_up('mean', 'decimals') }} as recent_average
from averages
