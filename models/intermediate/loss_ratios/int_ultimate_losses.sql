with estimates as (
    select
        * rename (chain_ladder_losses as estimate),
        segment || '_' || measure as triangle
    from {{ ref('int_chain_ladder_losses') }}
),

by_method as (
    select
        estimates.* exclude (estimate),
        {{ carried('estimate', 'ultimate_losses') }} as ultimate_losses
    from estimates
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
),

weighted as (
    select
        filing_id,
        segment,
        origin_year,
        'average' as method,
        null::varchar as triangle,
        sum(ultimate_losses * method_weight order by by_method.method) as estimate
    from by_method
    inner join {{ ref('int_method_weights') }} using (filing_id, segment, origin_year, method)
    group by filing_id, segment, origin_year
),

by_segment as (
    select * from by_method

    union all by name

    select
        weighted.* exclude (estimate),
        {{ carried('estimate', 'ultimate_losses') }} as ultimate_losses
    from weighted
    left join {{ ref('int_rounding') }} as rounding using (filing_id)
)

{{ with_totals('by_segment', ['ultimate_losses'], of_each='method') }}
