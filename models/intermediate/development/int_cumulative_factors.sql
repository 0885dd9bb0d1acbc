with triangles as (
    select * from {{ ref('int_developed_triangles') }}
),

tail_averages as (
    select * from {{ ref('int_ratio_averages') }}
    where kind = 'tail'
),

links as (
    select
        filing_id,
        triangle,
        list(selected_link_ratio order by report) as selections
    from {{ ref('int_selected_link_ratios') }}
    group by filing_id, triangle
),

to_tail as (
    select
        filing_id,
        triangle,
        unnest(range(1, triangles.from_report + 1))::integer as report,
        unnest(list_transform(
            range(1, triangles.from_report + 1),
            lambda first: coalesce(list_product(list_slice(links.selections, first, triangles.from_report)), 1)
        )) as development_to_tail
    from triangles
    left join links using (filing_id, triangle)
),

own_tails as (
    select
        triangles.*,
        case triangles.tail_method
            when 'value' then triangles.tail_value
            when 'prior_years' then tail_averages.average
            else curves.fitted_tail
        end as own_tail
    from triangles
    left join tail_averages using (filing_id, triangle)
    left join {{ ref('int_tail_curves') }} as curves using (filing_id, triangle)
),

-- The incurred factor enters before its rounding.
borrowed_tails as (
    select
        paid.filing_id,
        paid.triangle,
        incurred.own_tail * to_tail.development_to_tail * coalesce(paid.tail_value, 1) as borrowed_tail
    from triangles as paid
    inner join own_tails as incurred using (filing_id, segment)
    inner join to_tail
        on
            incurred.filing_id = to_tail.filing_id
            and incurred.triangle = to_tail.triangle
            and to_tail.report = least(paid.from_report, incurred.from_report)
    where paid.tail_method = 'incurred' and incurred.measure = 'incurred'
),

factors as (
    select
        to_tail.*,
        own_tails.from_report,
        own_tails.cumulative_factor_decimals,
        coalesce(own_tails.own_tail, borrowed_tails.borrowed_tail) as tail_factor
    from to_tail
    inner join own_tails using (filing_id, triangle)
    left join borrowed_tails using (filing_id, triangle)
)

select
    filing_id,
    triangle,
    report,
    report = from_report as is_tail,
    tail_factor,
    {{ round_half_up('tail_factor * development_to_tail', 'cumulative_factor_decimals') }} as cumulative_factor
from factors
