version: 2

models:
  - name: problems_in_rating_values
    description: Assessments and tax multipliers that can't be computed.

  - name: problems_in_assessment_scales
    description: Funds and bases that seem to be in different units.
