select * from {{ ref('tie_out_failures') }}
where status = 'exact' and {{ is_chosen() }}
