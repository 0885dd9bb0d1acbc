version: 2

models:
  - name: int_method_weights
    description: One row per filing, segment, experience year and method of estimating ultimate losses.
    data_tests:
      - grain: {arguments: {columns: [filing_id, segment, origin_year, method]}}
    columns:
      - {name: filing_id, description: "{{ doc('filing_id') }}"}
      - {name: segment, description: "{{ doc('segment') }}"}
      - {name: origin_year, description: "{{ doc('origin_year') }}"}
      - {name: method, description: "{{ doc('method') }}"}
      - name: method_weight
        description: The method's share in the average.
        config:
          meta:
            cases:
              - {when: method = 'paid', formula: indication.paid_weight}
              - formula: 1 - indication.paid_weight
