with given as (
    select
        filing_id,
        industry_group,
        origin_year,
        product(value order by name) as given_factors
    from {{ ref('stg_experience_rating_factors') }}
    group by filing_id, industry_group, origin_year
),

laws as (
    select
        filing_id,
        product(expected_loss_law_factor order by law) as law_factors
    from {{ ref('int_expected_loss_laws') }}
    group by filing_id
),

products as (
    select
        given.* exclude (given_factors),
        allowances.approved_level_factor,
        {{ carried('given_factors * coalesce(law_factors, 1) * expense_allowance * expected_loss_trend_factor',
            'expected_loss_product') }} as expected_loss_product,
        {{ decimals_of('expected_loss_factor') }} as decimals
    from given
    inner join {{ ref('int_expense_allowances') }} as allowances using (filing_id, industry_group)
    left join {{ ref('int_expected_loss_trends') }} using (filing_id, origin_year)
    left join laws using (filing_id)
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
),

factors as (
    select
        *,
        {{ round_half_up('1 / expected_loss_product', 'decimals') }} as expected_loss_factor
    from products
)

select
    * exclude (decimals),
    {{ round_half_up('expected_loss_factor * approved_level_factor', 'decimals') }} as approved_expected_loss_factor
from factors
