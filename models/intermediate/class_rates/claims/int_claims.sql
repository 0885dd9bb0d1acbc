{{ config(materialized='working_view', meta={'reads_files': true}) }}

-- A view, so that no claim is stored. int_claim_files makes claim_records, beside its own table.
select * from {{ ref('int_claim_files') | replace('int_claim_files', 'claim_records') }}
