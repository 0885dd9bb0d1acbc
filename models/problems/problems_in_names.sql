{% set references = [
    ('tails', 'triangle', 'triangles'),
    ('development_selections', 'triangle', 'triangles'),
    ('supplied_ratios', 'triangle', 'triangles'),
    ('level_changes', 'series', "segments || ['voluntary', 'residual']"),
    ('level_portions', 'series', "segments || ['voluntary', 'residual']"),
    ('origin_year_factors', 'applies_to', "segments || ['premium']"),
    ('trends', 'segment', 'segments || frequency'),
    ('trend_breaks', 'segment', 'segments || frequency'),
    ('law_adjustments', 'segment', 'segments'),
    ('collectible_premium', 'industry_group', 'industry_groups'),
    ('experience_rating_factors', 'industry_group', "industry_groups || ['all']"),
    ('rounding', 'applies_to',
        "triangles || segments || ['reported', 'adjusted', 'premium', 'frequency', 'total', 'voluntary', 'residual']"),
] %}

with names as (
    select distinct
        filing_id,
        'triangle' as kind,
        triangle as name
    from {{ ref('int_triangles') }}
    where has_amounts and not is_control_total
    union all
    select
        filing_id,
        'segment' as kind,
        segment as name
    from {{ ref('int_segments') }}
    union all
    select
        filing_id,
        'industry_group' as kind,
        industry_group as name
    from {{ ref('stg_industry_groups') }}
    union all
    select
        filing_id,
        'frequency' as kind,
        'frequency' as name
    from {{ ref('stg_table_sources') }}
    where table_name = 'claim_frequency'
),

known as (
    select
        {% for column, kind in [
            ('triangles', 'triangle'), ('segments', 'segment'), ('industry_groups', 'industry_group'), ('frequency', 'frequency')
        ] %}
            coalesce(list(name order by name) filter (where kind = '{{ kind }}'), []) as {{ column }},
        {% endfor %}
        filing_id
    from {{ ref('stg_indication') }}
    left join names using (filing_id)
    group by filing_id
),

mentions as (
    {% for table, column, choices in references %}
        select
            filing_id,
            '{{ table }}' as mentioned_in,
            '{{ column }}' as column_name,
            {{ column }} as name,
            {{ choices }} as choices,
            seed_row
        from {{ ref('stg_' ~ table) }}
        inner join known using (filing_id)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

unknown as (
    select
        *,
        if(
            name = 'frequency' and mentioned_in in ('trends', 'trend_breaks'),
            'Add claim_frequency, or remove the row.',
            coalesce('Did you mean ' || {{ nearest('name', 'choices') }} || '?', 'Remove the row.')
        ) as advice
    from mentions
    where name != '' and not list_contains(choices, name)
)

select
    filing_id,
    {{ problem('{mentioned_in}', "{column_name} is {name}, which the filing lacks. It has: {array_to_string(choices, ', ')}.",
        '{advice}', 'seed_row') }}
from unknown

union all

select
    filing_id,
    {{ problem('tails', 'A segment may not be named {segment}.', 'Rename it in every table.', 'seed_row') }}
from {{ ref('int_segments') }}
where segment in ('premium', 'frequency', 'voluntary', 'residual')

union all

select
    filing_id,
    {{ problem('industry_groups', 'The name all stands for the groups together.', 'Rename the group.', 'seed_row') }}
from {{ ref('stg_industry_groups') }}
where industry_group = 'all'
