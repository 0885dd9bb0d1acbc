-- What a roll-forward left to do, whether or not its list is still there.
with marked as (
    {% for table, column in [
        ('development_selections', 'reason'), ('tails', 'reason'), ('trends', 'reason'), ('trend_breaks', 'reason'),
        ('selections', 'reason'), ('accepted_warnings', 'reason'), ('level_changes', 'note'),
    ] %}
        select
            filing_id,
            '{{ table }}' as marked_table,
            '{{ column }}' as column_name,
            seed_row
        from {{ ref('stg_' ~ table) }}
        where starts_with({{ column }}, 'REVIEW:')
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

yearly as (
    select
        filing_id,
        'claim_frequency' as yearly_table,
        '' as series,
        origin_year,
        frequency as value,
        seed_row
    from {{ ref('stg_claim_frequency') }}
    union all
    select
        filing_id,
        'origin_year_factors',
        applies_to || ' ' || name,
        origin_year,
        value,
        seed_row
    from {{ ref('stg_origin_year_factors') }}
),

steps as (
    select
        *,
        value = lag(value) over years as is_copy,
        value != 1 and lag(value) over years != lag(value, 2) over years as used_to_move
    from yearly
    window years as (partition by filing_id, yearly_table, series order by origin_year)
    qualify origin_year = max(origin_year) over (partition by filing_id, yearly_table)
)

select
    filing_id,
    {{ warning('draft_item', 'to_review',
        "The filing is a draft, with this still to {coalesce(action, 'do')}{' in ' || task_table}{': ' || detail}",
        'Delete the row once it is done.') }}
from (select * rename ("table" as task_table) from {{ ref('stg_to_review') }})  -- noqa: RF06

union all

select
    filing_id,
    {{ warning('marked_for_review', '{marked_table}',
        "The {column_name} of {count(*)} row(s) starts with REVIEW, as last year's do in a draft; this is the first.",
        'Confirm or change each, and take the word out.', 'min(seed_row)') }}
from marked
group by filing_id, marked_table, column_name

union all

select
    filing_id,
    {{ warning('placeholder', '{yearly_table}', "The value(s) of {origin_year} are those of the year before, as a draft's
        placeholders are.", "Enter the year's own.", 'min(seed_row)') }}
from steps
group by filing_id, yearly_table, origin_year
having bool_and(is_copy) and bool_or(used_to_move)
