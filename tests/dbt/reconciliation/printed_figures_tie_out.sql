select * from {{ ref('reconciliation') }}
where status in ('mismatch', 'missing') and {{ is_chosen() }}
