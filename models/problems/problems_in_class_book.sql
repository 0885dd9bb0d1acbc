-- A factor that the indication should give, and doesn't, is that indication's problem and is not repeated here.
with books as (
    select * from {{ ref('int_class_books') }}
),

tables as (
    select
        filing_id,
        list(table_name) as given
    from {{ ref('stg_table_sources') }}
    semi join books using (filing_id)
    group by filing_id
),

class_groups as (
    select
        filing_id,
        industry_group,
        class_groups.scope,
        books.has_indication,
        books.has_indication and list_contains(tables.given, 'industry_groups') as indication_has_groups,
        in_indication.industry_group is not null as is_in_indication,
        class_groups.target_change,
        min(classes.seed_row) as seed_row,
        count(classes.current_rate) > 0 as has_current_rates
    from {{ ref('int_class_groups') }} as class_groups
    inner join books using (filing_id)
    inner join tables using (filing_id)
    inner join {{ ref('stg_classes') }} as classes using (filing_id, industry_group)
    left join {{ ref('stg_industry_groups') }} as in_indication using (filing_id, industry_group)
    group by all
),

given_groups as (
    select
        given.*,
        books.balance_by
    from {{ ref('stg_class_groups') }} as given
    inner join books using (filing_id)
),

given_off_balances as (
    select * from given_groups
    where off_balance_factor is not null
)

select
    filing_id,
    {{ problem('class_losses', 'The table is missing or has no rows, and a filing with class_book needs it or claim records.',
        'Add it, or claims.parquet or claims.csv.') }}
from tables
where not list_has_any(given, ['class_losses', 'claims'])

union all

select
    filing_id,
    {{ problem('class_book', 'pure_premium_level_factor is blank, and there is no indication to take it from.', 'Fill it in.',
        'seed_row') }}
from books
where level_factor is null and not has_indication

union all

select
    filing_id,
    {{ problem('class_groups', "Scope {scope} has no manual_change to balance to, and
        {if(has_indication, 'the indication has no such industry group', 'there is no indication to take it from')}.",
        "Give {scope} a row with its manual_change{if(has_indication, ', or spell the group as industry_groups does', '')}.") }}
from class_groups
where
    target_change is null
    and has_current_rates
    and (not has_indication or (indication_has_groups and scope != 'all' and not is_in_indication))
group by filing_id, scope, has_indication

union all

select
    filing_id,
    {{ problem('classes', 'The indication has no industry group {industry_group}, so its off-balance factor is taken as 1.',
        'Spell the group as industry_groups does, or give its factor in class_groups.', 'seed_row', 'warning') }}
from class_groups
anti join given_off_balances using (filing_id, industry_group)
where indication_has_groups and not is_in_indication and industry_group != 'all'

union all

select
    filing_id,
    {{ problem('class_groups', 'The off_balance_factor of all goes unused: each industry group has its own.',
        "Put it on the groups' rows.", 'seed_row', 'warning') }}
from given_off_balances
anti join class_groups using (filing_id, industry_group)
where industry_group = 'all'

union all

-- A book may hold targets for both ways of balancing, but not only for the other way.
select
    given_groups.filing_id,
    {{ problem('class_groups', 'balance_by is {balance_by}, so no manual_change of this table is used.',
        "{if(balance_by = 'overall', 'Give all', 'Give each industry group')} a manual_change, or change balance_by.",
        'min(given_groups.seed_row)', 'warning') }}
from given_groups
left join class_groups on given_groups.filing_id = class_groups.filing_id and given_groups.industry_group = class_groups.scope
where given_groups.manual_change is not null
group by given_groups.filing_id, given_groups.balance_by
having count(class_groups.scope) = 0

union all

select
    filing_id,
    {{ problem('class_book', 'reference_weight is blank, so {count(*)} non-reviewed class(es) with a reference_loss_cost would
        have no rate, among them {min(class_code)}.', 'Fill it in.', 'min(books.seed_row)') }}
from {{ ref('int_rated_classes') }} as classes
inner join books using (filing_id)
where classes.reference_weight is null
group by filing_id

union all

select
    filing_id,
    {{ problem('classes', "Class {class_code} would have no rate: its reference_loss_cost can't be scaled, as no class has both a
        reference above 0 and exposure in the test years.", 'Give a larger class its reference too, or remove this one.',
        'classes.seed_row') }}
from {{ ref('int_rated_classes') }} as classes
inner join books using (filing_id)
where classes.reference_pure_premium is null and books.level_factor is not null

union all

select
    filing_id,
    {{ problem('class_exposure', 'No class has both exposure in the test years and a pure premium above 0.',
        'Check the exposure of the latest years, or raise test_years.') }}
from {{ ref('int_pure_premium_corrections') }}
where proposed_losses = 0

union all

select
    filing_id,
    {{ problem('class_exposure', 'Class {class_code} has losses but no exposure, so they count for nothing in its rate.',
        'Add its exposure.', severity='warning') }}
from {{ ref('int_class_exposures') }}
where class_exposure = 0 and class_reported_losses != 0

union all

select
    filing_id,
    {{ problem('class_losses', '{count(*)} medical row(s) have claims, which are not counted.',
        'Put each count on the indemnity row.', 'min(seed_row)', 'warning') }}
from {{ ref('stg_class_losses') }}
semi join books using (filing_id)
where benefit = 'medical' and injury_type != 'medical_only' and claims > 0
group by filing_id
