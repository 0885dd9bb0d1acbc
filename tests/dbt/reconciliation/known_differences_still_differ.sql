select * from {{ ref('reconciliation') }}
where status = 'exact' and recomputed is not null and {{ is_chosen() }}
