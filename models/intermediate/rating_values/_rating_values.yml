version: 2

models:
  - name: int_assessment_rates
    description: One row per filing and fund or increment.

  - name: int_assessment_loads
    description: One row per filing with assessments.

  - name: int_segment_weights
    description: Each segment's share of the law-adjusted loss ratio. One row per filing and segment.

  - name: int_expected_loss_laws
    description: One row per filing and law that enters experience rating.

  - name: int_expected_loss_trends
    description: One row per filing and year of the experience rating factors.

  - name: int_expense_allowances
    description: One row per filing and industry group with experience rating factors.

  - name: int_expected_loss_factors
    description: One row per filing, industry group and year.

  - name: int_tax_multipliers
    description: One row per filing with a tax multiplier.

  - name: int_retro_factors
    description: One row per filing, hazard group, loss limit and adjustment.
