unit_tests:
  - name: a_level_carries_the_changes_after_the_base_less_those_skipped
    model: int_level_indexes
    given:
      - input: ref('stg_indication')
        rows: [{filing_id: f}]
      - input: ref('int_rounding')
        rows: []
      - input: ref('stg_level_changes')
        format: csv
        rows: |
          filing_id,series,effective_date,factor
          f,voluntary,2010-01-01,0.25
          f,voluntary,2011-01-01,1.5
          f,voluntary,2012-01-01,1.25
      - input: ref('stg_level_portions')
        format: csv
        rows: |
          filing_id,series,origin_year,level_date,base_index,skipped_changes
          f,voluntary,2011,2010-01-01,2,[]
          f,voluntary,2011,2012-01-01,,[2011-01-01]
    expect:
      rows:
        - {level: '2010-01-01', level_index: 2, level_change_to_current: 1.875, is_last: false}
        - {level: 2012-01-01_partial, level_index: 2.5, level_change_to_current: 1.5, is_last: true}

  - name: an_in_force_change_reaches_policies_already_written
    description: A change at mid-year leaves a triangle of 1/8 of the policy year at the old level.
    model: int_parallelogram_levels
    given:
      - input: ref('int_parallelogram_years')
        rows: [{filing_id: f, segment: s, series: s, origin_year: 2020, origin_basis: policy_year}]
      - input: ref('stg_level_changes')
        rows: [{filing_id: f, series: s, applies_to: in_force, effective_date: '2020-07-01', factor: 2}]
    expect:
      rows: [{average_level_index: 1.875, current_index: 2}]
