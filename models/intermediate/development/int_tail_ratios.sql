with calls as not materialized (
    select * from {{ ref('int_call_ratios') }}
    where measure != 'paid' and not is_control_total
),

prior_years as (
    select
        filing_id,
        basis,
        triangle,
        calendar_year,
        link_ratio_decimals,
        -- In decimals, because the two amounts are large and close.
        (closing_amount::decimal(28, 6) - opening_amount::decimal(28, 6))::double as prior_development
    from calls
    where is_prior_years
),

single_years as (
    select calls.*
    from calls
    semi join prior_years using (filing_id, basis, triangle, calendar_year)
    where not calls.is_prior_years and calls.report >= 0
),

oldest_years as (
    select
        filing_id,
        basis,
        triangle,
        calendar_year,
        max(report) + 1 as report,
        arg_max_null(nullif(opening_amount, 0), report) as opening_amount
    from single_years
    group by filing_id, basis, triangle, calendar_year
),

steps as (
    select
        oldest_years.* exclude (opening_amount),
        prior_years.link_ratio_decimals,
        {{ round_half_up('1 + prior_years.prior_development / oldest_years.opening_amount',
            'prior_years.link_ratio_decimals') }} as ratio
    from oldest_years
    inner join prior_years using (filing_id, basis, triangle, calendar_year)

    union all

    select
        filing_id,
        basis,
        triangle,
        calendar_year,
        report,
        link_ratio_decimals,
        call_ratio as ratio
    from single_years
),

chains as (
    select
        *,
        list_product(list(ratio) over to_ultimate) as chained_ratio,
        -- A product skips a missing ratio, which would understate every lower report.
        count(ratio) over to_ultimate = max(report) over to_ultimate - report + 1 as is_unbroken
    from steps
    window to_ultimate as (partition by filing_id, basis, triangle, calendar_year order by report desc)
)

select
    filing_id,
    basis,
    triangle,
    calendar_year,
    report,
    {{ round_half_up('chained_ratio', 'link_ratio_decimals') }} as tail_ratio
from chains
where is_unbroken and report >= 1
