version: 2

models:
  - name: problems_in_rating_values
    description: Assessments and tax multipliers that can't be computed.
