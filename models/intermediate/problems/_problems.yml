version: 2

models:
  - name: problems_in_stages
    description: The problems of every stage together.

  - name: accepted_filings
    description: One row per filing without an error.
