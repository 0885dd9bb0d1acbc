{{ config(materialized='working_view', meta={'reads_files': true}) }}

-- A view, so that no claim is stored. int_claim_files makes claim_records, beside its own table.
select
    source_filing_id,
    record_row as claim_row,
    claim_id,
    accident_id,
    class_code,
    manual_year,
    injury_type,
    coalesce(indemnity, case when {{ injury_keyword() }} = 'medical_only' then 0 end) as indemnity,
    medical
from {{ ref('int_claim_files') | replace('int_claim_files', 'claim_records') }}
