with wage_trends as (
    select
        filing_id,
        trends.seed_row,
        coalesce(trends.first_year, trends.last_year) is not null as has_years,
        base_trends.is_selected,
        count_if(base_trends.is_selected and segment != 'premium') over (partition by filing_id) as selected_loss_trends
    from {{ ref('stg_trends') }} as trends
    inner join {{ ref('int_base_trends') }} as base_trends using (filing_id, segment)
    qualify segment = 'premium'
)

select
    filing_id,
    {{ problem('premium_trend_not_selected', 'trends', 'The premium trend is never fitted, and none is selected.',
        'Select annual_trend for premium, item base, or remove the row.', 'seed_row') }}
from wage_trends
where not is_selected

union all

select
    filing_id,
    {{ problem('no_trend_row', 'trend_breaks', 'premium has a break, but no row in trends.',
        'Add that row and select its annual_trend, or remove the break.', 'seed_row') }}
from {{ ref('stg_trend_breaks') }}
semi join {{ ref('stg_indication') }} using (filing_id)
anti join wage_trends using (filing_id)
where segment = 'premium'

union all

select
    filing_id,
    {{ warning('unused_trend_years', 'trends', 'The premium trend is never fitted, so its years are not used.',
        'Leave first_year and last_year blank.', 'seed_row') }}
from wage_trends
where is_selected and has_years

union all

select
    filing_id,
    {{ warning('wage_trend_twice', 'trends',
        'Every loss trend is fitted to ratios to premium, and so is already net of wage growth. This row takes it off again.',
        'Select loss trends that include wage growth, or remove the premium trend.', 'seed_row') }}
from wage_trends
where is_selected and selected_loss_trends = 0
