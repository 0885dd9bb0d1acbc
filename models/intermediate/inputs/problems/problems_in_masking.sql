select
    filing_id,
    {{ warning('masking_selection', 'selections',
        "The selections are inherited from {source_filing_id}, and may mask this filing's change.",
        'Check that they should still stand. To drop them, write selections in the column filing.without.') }}
from {{ ref('stg_table_sources') }}
semi join {{ ref('stg_selections') }} using (filing_id)
where table_name = 'selections' and source_filing_id != filing_id
