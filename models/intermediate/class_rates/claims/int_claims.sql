-- depends_on: {{ ref('int_claim_files') }}
{{ config(materialized='working_view') }}

-- A view, so that no claim is stored. A cell that can't be read is null, and its rules find it.
select
    null::varchar as source_filing_id,
    null::bigint as claim_row,
    null::varchar as claim_id,
    null::varchar as accident_id,
    null::varchar as class_code,
    null::double as manual_year,
    null::varchar as injury_type,
    null::double as indemnity,
    null::double as medical
where false

{% for file in readable_claim_files() %}
    union all

    select
        {{ quoted(file.source_filing_id) }},
        -- As a spreadsheet numbers a CSV's rows, after the header.
        {{ 'row_number() over () + 1' if file.is_csv else 'file.file_row_number + 1' }},
        {{ claim_text('file.' ~ file.claim_id) }},
        {{ claim_text('file.' ~ file.accident_id) if file.accident_id else 'null' }},
        file.{{ file.class_code }}::varchar,
        try_cast(file.{{ file.manual_year }} as double),
        file.{{ file.injury_type }}::varchar,
        try_cast(file.{{ file.indemnity }} as double),
        try_cast(file.{{ file.medical }} as double)
    from {{ file.reader }} as file
{% endfor %}
