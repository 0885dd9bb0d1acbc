select * exclude (unselected_value) from {{ ref('int_class_balance') }}
semi join {{ ref('accepted_filings') }} using (filing_id)
