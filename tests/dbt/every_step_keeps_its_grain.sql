-- One test for all the steps, since dbt takes longer over a test than DuckDB does.
-- depends_on: {{ ref('accepted_filings') }}
{{ told_repeated_rows(lineage('accepted_filings') | selectattr('config.meta.grain') | list) }}
