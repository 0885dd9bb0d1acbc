version: 2

# These have no rows under plain dbt. The ratefiling command fills them.
models:
  - name: stg_bases_only
    description: The filings that are only there for others to be based on, and are not computed.
    columns:
      - name: filing_id
        description: The filing.

  - name: stg_alternatives
    description: The alternatives of a review. Only `ratefiling review` gives it rows.
    columns:
      - name: filing_id
        description: The filing under review.
      - name: alternative_id
        description: The alternative's name within that review.
      - name: built_as
        description: The filing, based on the one under review, that computes the alternative. Blank where there is an obstacle.
      - name: kind
        description: judgement or alternative.
      - name: topic
        description: The part of the method that is changed.
      - name: label
        description: The change in plain words.
      - name: obstacle
        description: Why the alternative could not even be written as a filing.
