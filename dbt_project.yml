name: ratefiling
profile: ratefiling
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
clean-targets: [target, logs]
query-comment: null

flags:
  send_anonymous_usage_stats: false
  # A grain test also reads accepted_filings, which must not bring it into a build that lacks its model.
  indirect_selection: buildable
  # Logging every statement slows a build. Each model's SQL is in target/run.
  log_level_file: info

seeds:
  ratefiling:
    +schema: inputs
    reference:
      +schema: reference

models:
  ratefiling:
    +schema: working
    +materialized: working_table
    staging:
      inputs:
        +materialized: working_view
        # DuckDB plans a view again for each reader, and these small ones have many.
        stg_filing: &table {+materialized: working_table}
        stg_indication: *table
        stg_selections: *table
        stg_experience_years: *table
        stg_trends: *table
        stg_industry_groups: *table
        stg_class_book: *table
        stg_classes: *table
    intermediate:
      figures:
        +materialized: working_view
        int_figures:
          +materialized: working_table
          +meta: {too_large_to_keep: true}
        problems:
          +materialized: working_table
      # For display only. As views, they cost a large build nothing until a filing's rows are read.
      views:
        +materialized: working_view
    marts:
      +schema: null
      +materialized: result_table
      +contract: {enforced: true}
    reconciliation:
      results:
        +schema: null
        +materialized: result_table
        +contract: {enforced: true}
