unit_tests:
  - name: each_kind_of_fund_has_its_own_base
    model: int_assessment_rates
    given:
      - input: ref('int_rounding')
        rows: []
      - input: ref('stg_assessments')
        format: csv
        rows: |
          filing_id,kind,name,value
          f,base,premium,200
          f,base,paid_losses,100
          f,employer_fund,administration,25
          f,loss_based_fund,advocate,25
    expect:
      rows: [{name: administration, assessment_rate: 0.125}, {name: advocate, assessment_rate: 0.25}]
