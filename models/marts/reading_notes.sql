with notes as (
    select
        filing_id,
        rule,
        table_name,
        row_key as place,
        concat_ws(' ', cause, nullif(remedy, '')) as note
    from {{ ref('stg_reading_remarks') }}
    where severity = 'note'

    union all by name

    select * from {{ ref('int_claim_notes') }}
)

select * from notes
semi join {{ ref('accepted_filings') }} using (filing_id)
