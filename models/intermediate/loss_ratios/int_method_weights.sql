select
    filing_id,
    segments.segment,
    years.origin_year,
    unnest(['paid', 'incurred']) as method,
    unnest([indication.paid_weight, 1 - indication.paid_weight]) as method_weight
from {{ ref('int_segments') }} as segments
inner join {{ ref('stg_experience_years') }} as years using (filing_id)
inner join {{ ref('stg_indication') }} as indication using (filing_id)
