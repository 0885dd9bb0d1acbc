with classes as (
    select
        * exclude (seed_row),
        false as is_from_class_book
    from {{ ref('stg_loss_costs') }}

    union all by name

    select
        filing_id,
        class_code,
        description,
        exposure_basis,
        current_rate as current_loss_cost,
        manual_rate as proposed_loss_cost,
        1.0::double as current_deviation,
        1.0::double as proposed_deviation,
        true as is_from_class_book
    from {{ ref('int_class_rates') }}
    semi join {{ ref('stg_company_rating') }} using (filing_id)
    anti join {{ ref('stg_loss_costs') }} using (filing_id)
)

select
    filing_id,
    period,
    class_code,
    description,
    exposure_basis,
    is_from_class_book,
    (dense_rank() over (partition by filing_id order by class_code))::integer as class_number,
    if(exposure_basis = 'payroll', 100, 1)::double as exposure_unit,
    if(period = 'current', current_loss_cost, proposed_loss_cost) as adopted_loss_cost,
    if(period = 'current', current_deviation, proposed_deviation) as deviation,
    {{ company_rate('adopted_loss_cost', 'loss_cost_multiplier', 'deviation') }} as company_rate,
    {{ company_minimum_premium('company_rate') }} as company_minimum_premium,
    company_rate / nullif(lag(company_rate) over (partition by filing_id, class_code order by period), 0) as company_rate_change
from classes
inner join {{ ref('int_company_multipliers') }} using (filing_id)
