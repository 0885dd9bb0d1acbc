{% set most_fellows = 11 %}

with terms as (
    select * from {{ ref('combined_rows') }}
    where fellow_count > 0
),

-- Every choice of a few fellows, as the bits of a number.
choices as (
    select
        filing_id,
        table_name,
        column_name,
        fellowship,
        list(term order by position) as fellow_terms,
        unnest(range(1, 1 << count(*))) as bits
    from terms
    where fellow_count <= {{ most_fellows }}
    group by filing_id, table_name, column_name, fellowship
    -- A row with few digits equals some choice by chance, so it is tried only if its name suggests a total.
    having bool_or(sounds_total or (1 << fellow_count) * kind_step < 0.04 * abs(term))
),

sums as (
    select
        * exclude (fellow_terms),
        list_sum(list_transform(
            range(len(fellow_terms)), lambda place: fellow_terms[place + 1] * ((bits >> place) & 1)
        )) as combined
    from choices
),

candidates as (
    select
        *,
        unnest([step, kind_step]) as grain,
        unnest([all_others, others_of_kind]) as combined
    from terms
    union all by name
    select
        terms.*,
        (1 << terms.fellow_count) * terms.kind_step as grain,
        sums.combined
    from terms
    inner join sums using (filing_id, table_name, column_name, fellowship)
    where abs(sums.combined - terms.term) <= 0.51 * terms.step and (sums.bits >> (terms.position - 1)) & 1 = 0
),

-- The chance that a row would come as near by coincidence.
matches as (
    select
        filing_id,
        table_name,
        column_name,
        seed_row,
        min(greatest(grain, 2 * abs(combined - term)) / abs(term)) as chance
    from candidates
    where abs(combined) > step / 2 and abs(combined - term) <= greatest(step, if(sounds_total, 0.02 * abs(term), 0)) * 1.001
    group by filing_id, table_name, column_name, seed_row
),

-- A total is one in every year or period that it is given for; a coincidence isn't.
names as (
    select
        filing_id,
        table_name,
        name,
        operation,
        count(chance) > 0 as is_matched,
        first(seed_row order by chance is null, seed_row) as first_row
    from terms
    left join matches using (filing_id, table_name, column_name, seed_row)
    group by filing_id, table_name, column_name, name, operation, sounds_total, is_called_total
    having
        is_called_total or (sounds_total and is_matched)
        or (2 * count(chance) > count(*) and product(distinct if(chance > 1, 1, chance)) < 0.04)
    qualify sounds_total or not bool_or(sounds_total) over (partition by filing_id, table_name)
)

select
    filing_id,
    {{ warning('total_among_rows', '{table_name}',
        "{name} {if(is_matched, 'equals', 'looks like')} the {operation} of one or more other rows, which would count twice.",
        'Remove it if it is a total or a copy.', 'first_row') }}
from names
