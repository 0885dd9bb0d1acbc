unit_tests:
  - name: assessments_and_adjustment_expense_come_out_of_the_loss_cost_share
    model: int_expense_provisions
    given:
      - input: ref('stg_indication')
        rows: [{filing_id: f, price_basis: rate, lae_ratio: 0.25, loss_assessment_ratio: 0.25}]
      - input: ref('stg_expenses')
        rows: [{filing_id: f, period: proposed, provision: 0.3}, {filing_id: f, period: proposed, provision: -0.05}]
      - input: ref('int_rounding')
        rows: []
    expect:
      rows: [{loss_assessment: 0.125, permissible_loss_ratio: 0.625, losses: 0.5, loss_adjustment_expense: 0.125}]

  - name: voluntary_loss_costs_follow_residual_rates_and_the_loss_cost_share
    model: int_indicated_changes
    given:
      - input: ref('stg_indication')
        rows: [{filing_id: f, market: residual, future_benefit_factor: 1.25}]
      - input: ref('int_experience_changes')
        rows: [{filing_id: f, experience_change: 1}]
      - input: ref('int_expense_provisions')
        rows: [{filing_id: f, current_share: 0.5, proposed_share: 0.75}]
      - input: ref('stg_markets')
        rows: [{filing_id: f, market: voluntary, compromise_factor: 0.5}]
      - input: ref('int_rounding')
        rows: []
    expect:
      rows:
        - {market: residual, indicated_change: 1.25, filed_change: 1.25}
        - {market: voluntary, indicated_change: 1.875, filed_change: 0.9375}
