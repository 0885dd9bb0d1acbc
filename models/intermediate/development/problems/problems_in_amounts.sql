with calls as (
    select * from {{ ref('int_call_ratios') }}
    semi join ({{ call_givers() }}) using (filing_id)
    where not is_control_total
),

falling_years as (
    select
        filing_id,
        basis,
        triangle,
        calendar_year,
        count(*) filter (where closing_amount < opening_amount) as falls,
        count(*) as moves,
        min(seed_row) filter (where closing_amount < opening_amount) as first_row
    from calls
    where measure = 'paid' and closing_amount != opening_amount
    group by filing_id, basis, triangle, calendar_year
    having falls >= 3 and falls > 0.7 * moves and sum(closing_amount) < sum(opening_amount)
),

sizes as (
    select
        filing_id,
        basis,
        triangle,
        segment,
        median(closing_amount) as usual_amount,
        min(seed_row) as first_row,
        exp(median(ln(median(closing_amount))) over (partition by filing_id)) as middle_amount
    from calls
    where calendar_year = latest_year and closing_amount > 0 and not is_prior_years
    group by filing_id, basis, triangle, segment
),

-- Of two triangles that are far apart, the one at fault is the further from the rest.
other_units as (
    select
        filing_id,
        own.basis,
        own.triangle,
        own.first_row,
        own.usual_amount,
        arg_min(other, (other.segment != own.segment, other.first_row)) as unlike
    from sizes as own
    inner join sizes as other using (filing_id)
    where
        abs({{ log_ratio('own.usual_amount', 'other.usual_amount') }}) > ln(if(own.segment = other.segment, 7, 100))
        and abs({{ log_ratio('own.usual_amount', 'own.middle_amount') }}) + 1e-6 * sign(other.usual_amount - own.usual_amount)
        > abs({{ log_ratio('other.usual_amount', 'other.middle_amount') }})
    group by filing_id, own.basis, own.triangle, own.first_row, own.usual_amount
),

stray as (
    select
        *,
        concat(' from ', {{ shown('opening_amount') }}, ' to ', {{ shown('closing_amount') }}, ',') as amounts,
        case
            when table_name = 'supplied_ratios' then 'Check its digits, and that it is a factor: 1.05 for +5%.'
            when ratio < 1 and abs(ratio * usual_ratio - 1) < 0.3 * (usual_ratio - 1) then 'The two amounts may be swapped.'
            else {{ likely_slip('ratio / usual_ratio') }}
        end as advice
    from {{ ref('stray_ratios') }}
)

select
    filing_id,
    {{ warning('paid_losses_fall', 'call_data',
        'Paid losses fall during {calendar_year} in {falls} of the {moves} rows of {triangle} that move; this is the first.',
        'The opening and closing amounts may be swapped, or the closing ones incremental or in other units.', 'first_row') }}
from falling_years

union all

select
    filing_id,
    {{ warning('other_units', 'call_data',
        "The latest amounts of {basis} {triangle} are about {" ~ shown('usual_amount') ~ "}, and those of {unlike.basis}
        {unlike.triangle} about {" ~ shown('unlike.usual_amount') ~ "}.",
        'One of them may be in other units, such as thousands. Give both in dollars.', 'first_row') }}
from other_units

union all

select
    filing_id,
    {{ warning('ratio_out_of_line', '{table_name}',
        "The {kind} ratio at report {report}{if(opening_amount is null, '', ',' || amounts)} is {" ~ shown('ratio') ~ "}, where
        those near it are about {printf('%.3f', usual_ratio)}.{more_rows}", '{advice}', 'seed_row') }}
from ({{ few_or_worst('stray', 'table_name, basis, triangle', 'departure') }})
