with periods as (
    select * from {{ ref('int_company_multipliers') }}
),

filings as (
    select
        filing_id,
        list(period) as given_periods,
        filing_id in (select given.filing_id from {{ ref('stg_loss_costs') }} as given) as has_loss_costs
    from periods
    group by filing_id
),

class_books as (
    select
        filing_id,
        books.loss_cost_share is not null as is_on_rate_basis,
        books.permissible_loss_ratio
    from {{ ref('int_class_books') }} as books
    inner join filings using (filing_id)
    where not filings.has_loss_costs
)

select
    filing_id,
    {{ problem('missing_period', 'company_rating',
        "There is no row for the {if(given_periods[1] = 'current', 'proposed', 'current')} period.",
        'Give both periods, even if they are alike.') }}
from filings
where len(given_periods) < 2

union all

select
    filing_id,
    {{ problem('no_multiplier', 'company_rating', 'The {period} period has neither a multiplier nor rows in company_expenses.',
        'Give one of them.', 'seed_row') }}
from periods
where multiplier is null and total_provision is null

union all

select
    filing_id,
    {{ problem('nothing_left_for_losses', 'company_expenses',
        'The {period} provisions add up to {total_provision}, which leaves nothing of the size discount factor of
        {size_discount_factor}.', 'Write each provision as a share, such as 0.12, and the factor as what discounts leave.') }}
from periods
where left_for_losses <= 0

union all

select
    filing_id,
    {{ warning('unusual_multiplier', 'company_expenses', 'The formula gives a {period} multiplier of {formula_multiplier}.',
        'Check the provisions and the three factors of company_rating.') }}
from periods
where formula_multiplier not between 0.7 and 3.5

union all

select
    filing_id,
    {{ problem('no_loss_costs', 'loss_costs',
        "The table is missing or has no rows, and {if(is_on_rate_basis, 'the class book''s rates include expenses already',
        'there is no class book to stand in')}.", "Add the bureau's loss costs.") }}
from filings
left join class_books using (filing_id)
where not has_loss_costs and coalesce(is_on_rate_basis, true)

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

union all

select
    filing_id,
    {{ warning('unused_setting', 'company_rating', '{cause}', '{remedy}', 'seed_row') }}
from (
    select filing_id, seed_row, unnest([
        if(period = 'current' and target_change is not null,
            { 'cause': 'A target_change on the current row is not used.', 'remedy': 'Move it to the proposed row.' }, null),
        if(maximum_minimum_premium is not null and minimum_premium_multiplier is null, {
            'cause': 'Without a minimum_premium_multiplier there is no minimum premium, so its maximum is not used.',
            'remedy': 'Give the multiplier, or remove the maximum.'
        }, null)
    ], recursive := true)
    from periods
    semi join (select filing_id from {{ ref('own_tables') }} where table_name = 'company_rating') using (filing_id)
)
where cause is not null

union all

select
    filing_id,
    {{ warning('one_sided_discounts', 'premium_discounts', 'Only the {min(period)} period has discounts.',
        'If the other has them too, add its rows.') }}
from {{ ref('stg_premium_discounts') }}
group by filing_id
having count(distinct period) = 1
