select
    filing_id,
    rule,
    concat(table_name) as table_name,
    row_key as place,
    concat_ws(' ', cause, remedy) as note
from {{ ref('stg_reading_remarks') }}
semi join {{ ref('accepted_filings') }} using (filing_id)
where severity = 'note'
