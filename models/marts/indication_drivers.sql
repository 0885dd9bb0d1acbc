with positions as (
    select
        driver,
        min(position) as position
    from {{ ref('indication_order') }}
    group by driver
),

running as (
    select
        filing_id,
        driver,
        factors.factor,
        (row_number() over in_order)::integer as step,
        product(factors.factor) over in_order as running_product
    from {{ ref('int_driver_factors') }} as factors
    inner join positions using (driver)
    semi join {{ ref('accepted_filings') }} using (filing_id)
    window in_order as (partition by filing_id order by positions.position)
)

select
    filing_id,
    market,
    step,
    driver,
    if(driver = 'rounding', indicated_change / running_product, factor) as factor,
    if(driver = 'rounding', indicated_change, running_product) as running_change
from running
inner join {{ ref('int_indicated_changes') }} using (filing_id)
where is_own_market
