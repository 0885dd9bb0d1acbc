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

latest_frequencies as (
    select
        *,
        lag(frequency) over years as year_before,
        lag(frequency, 2) over years as two_years_before
    from {{ ref('stg_claim_frequency') }}
    semi join ({{ givers_of('claim_frequency') }}) using (filing_id)
    window years as (partition by filing_id order by origin_year)
    qualify lead(origin_year) over years is null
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
    {{ warning('placeholder', 'claim_frequency', "The frequency of {origin_year} is that of the year before, as a draft's
        placeholder is.", "Enter the year's own.", 'seed_row') }}
from latest_frequencies
where frequency = year_before and year_before != two_years_before
