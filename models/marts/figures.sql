select
    filing_id,
    quantity,
    basis,
    segment,
    year,
    item,
    value,
    is_selected,
    unselected_value
from {{ ref('int_figures') }}
semi join {{ ref('accepted_filings') }} using (filing_id)
