-- A row that names no quantity continues the case above it.
with cases as (
    select
        *,
        count(quantities) over (order by seed_row)::integer as case_number
    from {{ ref('dependencies') }}
),

citations as (
    select
        case_number,
        string_agg(cites, '; ' order by seed_row) as cites
    from cases
    group by case_number
),

named as (
    select
        * exclude (cites),
        unnest({{ words('quantities') }}) as quantity
    from cases
    where quantities is not null
)

select
    quantity,
    case_number,
    coalesce(named.condition, '') as condition,
    coalesce(named.formula, glossary.formula) as formula,
    coalesce(named.rounding, '') as rounding,
    coalesce(citations.cites, '') as cites
from named
inner join citations using (case_number)
left join {{ ref('quantities') }} as glossary using (quantity)
