-- With no faulty policy, the files aren't read again.
with bad_rows as (
    select
        filing_id,
        bad_column,
        record_row,
        policy_id,
        case bad_column when 'experience_mod' then experience_mod when 'schedule_factor' then schedule_factor end as factor
    from {{ ref('int_policy_rows') }}
    inner join (
        select distinct filing_id, file_number, bad_column from {{ ref('int_policy_classes') }}
        inner join {{ ref('int_policy_books') }} using (filing_id)
        where bad_column in ('experience_mod', 'schedule_factor')
    ) using (file_number)
    where not (factor > 0 and factor < 10)
),

odd_policies as materialized (
    select filing_id, policy_id, has_mixed_terms, experience_mod, schedule_factor from {{ ref('int_policy_premiums') }}
    where has_mixed_terms or experience_mod not between 0.25 and 5 or schedule_factor not between 0.4 and 2
),

mixed as (
    select
        filing_id,
        policy_id,
        min(record_row) as first_row,
        unnest(['experience_mod', 'schedule_factor', 'book_segment']) as column_name,
        unnest([
            list(distinct experience_mod::varchar), list(distinct schedule_factor::varchar),
            list(distinct coalesce(book_segment, 'blank'))
        ]) as given
    from {{ ref('int_policy_rows') }}
    inner join (
        select filing_id, file_number, policy_id from odd_policies
        inner join {{ ref('int_policy_books') }} using (filing_id)
        where has_mixed_terms
    ) using (file_number, policy_id)
    group by filing_id, policy_id
)

select
    filing_id,
    {{ problem('bad_policy_factor', 'policies',
        "{count(*)} row(s) of {count(distinct policy_id)} policy(ies) have an impossible {bad_column}, such as {"
        ~ examples("printf('%g in row %d (policy %s)', factor, record_row, left(policy_id, 40))", 'record_row') ~ "}.",
        'Write a factor above 0 and below 10, not a percent: 95% is 0.95. Leave it blank for none.') }}
from bad_rows
group by filing_id, bad_column

union all

select
    filing_id,
    {{ problem('mixed_policy', 'policies',
        "{count(*)} policy(ies) have more than one {column_name}, such as {" ~ examples("printf('%s (%s; from row %d)',
        left(policy_id, 40), array_to_string(list_sort(given)[:3], ' and '), first_row)", 'first_row') ~ "}.",
        'Give it alike on every row of a policy; a blank factor is 1. Two terms of one policy need two ids.') }}
from mixed
where len(given) > 1
group by filing_id, column_name

{# A warning is printed in the book, so it names no policy. #}
{% for column, low, high in [('experience_mod', 0.25, 5), ('schedule_factor', 0.4, 2)] %}
    union all

    select
        filing_id,
        {{ warning('unusual_policy_factor', 'policies',
            "{count(*)} policy(ies) have an unusual " ~ column ~ ", such as {"
            ~ examples("printf('%g', " ~ column ~ ")", 'policy_id') ~ "}.",
            'Find them in policy_impacts, and check that it is a factor: a credit of 10% is 0.9.') }}
    from odd_policies
    where {{ column }} not between {{ low }} and {{ high }} and {{ column }} > 0 and {{ column }} < 10 and not has_mixed_terms
    group by filing_id
{% endfor %}
