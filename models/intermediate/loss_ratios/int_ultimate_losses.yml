version: 2

models:
  - name: int_ultimate_losses
    description: Each method's estimate, and their weighted average. One row per filing, segment or total, experience year and
      method.
    data_tests:
      - grain: {arguments: {columns: [filing_id, segment, origin_year, method]}}
    columns:
      - {name: filing_id, description: "{{ doc('filing_id') }}"}
      - {name: segment, description: "{{ doc('segment') }}"}
      - {name: origin_year, description: "{{ doc('origin_year') }}"}
      - {name: method, description: "{{ doc('method') }}"}
      - name: ultimate_losses
        description: What the year's claims will cost in the end, at its own benefit level.
        config:
          meta:
            label: Ultimate losses
            unit: dollars
            keys: {segment: segment, year: origin_year, item: method}
            totals: segment
            rounding: {by: [triangle, segment]}
            cases:
              - when: method = 'average'
                formula: sum(method_weight * ultimate_losses)
                over: int_ultimate_losses
                where: method != 'average'
                says: the methods' ultimate losses, weighted
              - formula: chain_ladder_losses

unit_tests:
  - name: ultimate_losses_weight_the_methods
    model: int_ultimate_losses
    overrides: {macros: {decimals_of: 'null'}}
    given:
      - input: ref('int_rounding')
        rows: []
      - input: ref('int_method_weights')
        rows:
          - {filing_id: f, segment: s, origin_year: 2020, method: paid, method_weight: 0.25}
          - {filing_id: f, segment: s, origin_year: 2020, method: incurred, method_weight: 0.75}
      - input: ref('int_chain_ladder_losses')
        rows:
          - {filing_id: f, segment: s, origin_year: 2020, method: paid, chain_ladder_losses: 200}
          - {filing_id: f, segment: s, origin_year: 2020, method: incurred, chain_ladder_losses: 400}
    expect:
      rows:
        - {segment: s, method: paid, ultimate_losses: 200}
        - {segment: s, method: incurred, ultimate_losses: 400}
        - {segment: s, method: average, ultimate_losses: 350}
        - {segment: total, method: paid, ultimate_losses: 200}
        - {segment: total, method: incurred, ultimate_losses: 400}
        - {segment: total, method: average, ultimate_losses: 350}
