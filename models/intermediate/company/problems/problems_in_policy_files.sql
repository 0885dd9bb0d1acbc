with books as (
    select * from {{ ref('int_policy_books') }}
),

classes as (
    select distinct
        filing_id,
        class_code,
        exposure_basis
    from {{ ref('int_company_rates') }}
    semi join books using (filing_id)
),

scaled as (
    select * from {{ ref('int_record_notes') }}
    where table_name = 'policies' and rule = 'units'
)

select
    filing_id,
    {{ problem('unreadable_policies', 'policies', '{cause}', '{remedy}') }}
from books
where cause is not null

union all

select
    filing_id,
    {{ problem('no_policies', 'policies', 'The list has no policies.', 'Add them, or remove it.') }}
from books
anti join {{ ref('int_policy_classes') }} using (filing_id)
where cause is null

union all

select
    filing_id,
    {{ warning('unused_policies', 'policies', 'The filing has no company_rating, so its policies are not read.',
        'Add that table, or remove them.') }}
from {{ ref('own_tables') }}
anti join {{ ref('stg_company_rating') }} using (filing_id)
where table_name = 'policies'

union all

select
    filing_id,
    {{ problem('unread_policy_column', 'policies', 'There is no column {absent_column}, and {unread_header} looks like it.',
        'Rename it, or start its name with _ if it is something else.') }}
from books
where absent_column != 'book_segment'

union all

select
    filing_id,
    {{ warning('unread_book_segment', 'policies', 'There is no column book_segment, and {unread_header} looks like it.',
        'Rename it, or start its name with _ if it is something else.') }}
from books
where absent_column = 'book_segment'

union all

select
    filing_id,
    {{ warning('doubtful_records', '{table_name}', 'In {place}: {note}', 'Check the file there.') }}
from {{ ref('int_record_notes') }}
where severity = 'warning'

union all

select
    filing_id,
    {{ problem('scaled_units', 'policies',
        "The exposure is said to be in a unit such as thousands, but that of class {" ~ examples('class_code', 'class_code') ~ "}
        is not payroll.", 'Give payroll in dollars, and take the unit out of the heading.') }}
from classes
semi join {{ ref('int_policy_classes') }} using (filing_id, class_code)
semi join scaled using (filing_id)
where exposure_basis != 'payroll'
group by filing_id

union all

select
    filing_id,
    {{ problem('numeric_class_codes', 'policies',
        "class_code is stored as a number, so it can't tell apart the classes {string_agg(class_code, ' and ' order by class_code)}.",
        'Store it as text.') }}
from classes
inner join books using (filing_id)
where has_numeric_classes and try_cast(class_code as double) is not null
group by filing_id, try_cast(class_code as double)
having count(*) > 1
