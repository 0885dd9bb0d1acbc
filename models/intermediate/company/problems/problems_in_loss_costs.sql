with without_loss_costs as (
    select distinct filing_id from {{ ref('stg_company_rating') }}
    anti join {{ ref('stg_loss_costs') }} using (filing_id)
),

class_books as (
    select
        filing_id,
        loss_cost_share is not null as is_on_rate_basis,
        permissible_loss_ratio
    from {{ ref('int_class_books') }}
    semi join without_loss_costs using (filing_id)
)

select
    filing_id,
    {{ problem('no_loss_costs', 'loss_costs',
        "The table is missing or has no rows, and {if(is_on_rate_basis, 'the class book''s rates include expenses already',
        'there is no class book to stand in')}.", "Add the bureau's loss costs.") }}
from without_loss_costs
left join class_books using (filing_id)
where coalesce(is_on_rate_basis, true)

union all

select
    filing_id,
    {{ warning('loaded_twice', 'class_book',
        "The class book's rates serve as loss costs, but its permissible_loss_ratio of {permissible_loss_ratio} loads them.",
        'If they include expenses, give the table loss_costs.') }}
from class_books
where not is_on_rate_basis and permissible_loss_ratio < 1

union all

select
    filing_id,
    {{ warning('no_loss_cost', 'loss_costs', 'No class has a {period} loss cost, so there are no {period} rates.',
        'Fill in the column {period}_loss_cost.') }}
from {{ ref('int_company_rates') }}
group by filing_id, period
having count(adopted_loss_cost) = 0
