unit_tests:
  - name: a_tied_remainder_goes_to_serious_first
    model: int_on_level_pure_premiums
    given:
      - input: ref('int_class_books')
        rows: [{filing_id: f, level_change: 1.1, level_divisor: 1}]
      - input: ref('int_class_categories')
        rows:
          - {filing_id: f, class_code: a, category: serious, underlying_pure_premium: 0.015}
          - {filing_id: f, class_code: a, category: non_serious, underlying_pure_premium: 1.005}
          - {filing_id: f, class_code: a, category: medical_only, underlying_pure_premium: 0.1}
    expect:
      rows:
        - {category: serious, on_level_pure_premium: 0.017}
        - {category: non_serious, on_level_pure_premium: 1.105}
        - {category: medical_only, on_level_pure_premium: 0.11}

  - name: credibility_is_the_highest_whose_threshold_is_reached
    model: int_class_credibilities
    given:
      - input: ref('int_credibility_thresholds')
        rows:
          - {filing_id: f, category: c, credibility: 0.1, payroll_credibility_threshold: 10, expected_loss_credibility_threshold: 5}
          - {filing_id: f, category: c, credibility: 0.2, payroll_credibility_threshold: 20, expected_loss_credibility_threshold: 5}
          - {filing_id: f, category: c, credibility: 0.3, payroll_credibility_threshold: 30, expected_loss_credibility_threshold: 9}
      - input: ref('int_class_categories')
        rows:
          - {filing_id: f, category: c, class_code: a, is_payroll: true, exposure_units: 30, class_expected_losses: 5}
          - {filing_id: f, category: c, class_code: b, is_payroll: false, exposure_units: 30, class_expected_losses: 5}
    expect:
      rows: [{class_code: a, class_credibility: 0.3}, {class_code: b, class_credibility: 0.2}]

  - name: the_test_correction_brings_the_book_to_its_level
    model: int_tested_pure_premiums
    given:
      - input: ref('int_class_books')
        rows: [{filing_id: f, level_factor: 0.9}]
      - input: ref('int_class_categories')
        format: csv
        rows: |
          filing_id,class_code,category,exposure_units,test_exposure,underlying_pure_premium,class_total_losses
          f,a,serious,100,50,2,300
          f,b,serious,0,0,9,300
          f,a,medical_only,100,50,2,0
    expect:
      rows:
        - {class_code: a, test_correction: 0.6, post_test_pure_premium: 1.8}
        - {class_code: b, test_correction: 0.6, post_test_pure_premium: 0}
        - {class_code: a, test_correction: 1, post_test_pure_premium: 0}

  - name: the_proposed_pure_premium_is_the_middle_total_in_the_formula_proportions
    model: int_pure_premiums
    given:
      - input: ref('int_class_categories')
        rows: [{filing_id: f, class_code: a, category: serious}, {filing_id: f, class_code: a, category: non_serious}]
      - input: ref('int_on_level_pure_premiums')
        rows:
          - {filing_id: f, class_code: a, category: serious, on_level_pure_premium: 3}
          - {filing_id: f, class_code: a, category: non_serious, on_level_pure_premium: 1}
      - input: ref('int_tested_pure_premiums')
        rows:
          - {filing_id: f, class_code: a, category: serious, post_test_pure_premium: 0}
          - {filing_id: f, class_code: a, category: non_serious, post_test_pure_premium: 3}
      - input: ref('int_class_credibilities')
        rows:
          - {filing_id: f, class_code: a, category: serious, class_credibility: 0}
          - {filing_id: f, class_code: a, category: non_serious, class_credibility: 0.5}
    expect:
      rows:
        - {category: serious, formula_pure_premium: 3, proposed_pure_premium: 2.4}
        - {category: non_serious, formula_pure_premium: 2, proposed_pure_premium: 1.6}
        - {category: total, formula_pure_premium: 5, proposed_pure_premium: 4}

  - name: claims_are_capped_first_and_then_their_accident_at_its_largest_limit
    model: int_claim_excess
    given:
      - input: ref('int_claim_cells')
        format: csv
        rows: |
          filing_id,source_filing_id,class_code,manual_year,injury_type,indemnity_factor,per_claim_limit,per_accident_limit
          f,f,a,2020,major,2,100,100
          f,f,b,2020,major,2,150,150
      - input: ref('int_claims')
        format: csv
        rows: |
          source_filing_id,accident_id,class_code,manual_year,injury_type,indemnity,medical
          f,fire,a,2020,major,25,0
          f,fire,b,2020,major,300,0
          f,,a,2020,major,50,0
    expect:
      rows: [{class_code: a, cut_indemnity: 6.25}, {class_code: b, cut_indemnity: 243.75}]
