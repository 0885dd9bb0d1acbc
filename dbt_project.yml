name: ratefiling
profile: ratefiling
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
clean-targets: [target, logs]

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
    intermediate:
      figures:
        +materialized: working_view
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
