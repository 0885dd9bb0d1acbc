unit_tests:
  - name: ultimate_losses_weight_paid_and_incurred
    model: int_ultimate_losses
    given:
      - input: ref('stg_indication')
        rows: [{filing_id: f, paid_weight: 0.25}]
      - input: ref('stg_experience_years')
        rows: [{filing_id: f, origin_year: 2020}]
      - input: ref('int_rounding')
        rows: []
      - input: ref('int_latest_amounts')
        format: csv
        rows: |
          filing_id,segment,origin_year,measure,reported_amount,adjusted_amount,cumulative_factor
          f,s,2020,paid,100,50,4
          f,s,2020,incurred,200,200,2
    expect:
      rows:
        - {method: paid, ultimate_losses: 200}
        - {method: incurred, ultimate_losses: 400}
        - {method: average, ultimate_losses: 350}

  - name: a_segments_rounding_wins_and_the_total_sums_carried_ratios
    model: int_severity_ratios
    given:
      - input: ref('int_rounding')
        rows: [{filing_id: f, decimals: '{severity_ratio/=1, severity_ratio/medical=3}'}]
      - input: ref('int_normalized_frequencies')
        rows: [{filing_id: f, origin_year: 2020, normalized_frequency: 0.9}]
      - input: ref('int_loss_ratios')
        rows:
          - {filing_id: f, origin_year: 2020, method: average, segment: indemnity, loss_ratio: 0.3}
          - {filing_id: f, origin_year: 2020, method: average, segment: medical, loss_ratio: 0.3}
    expect:
      rows:
        - {segment: indemnity, severity_ratio: 0.3}
        - {segment: medical, severity_ratio: 0.333}
        - {segment: total, severity_ratio: 0.633}
