unit_tests:
  - name: call_ratio_rounds_an_exact_tie_up_and_needs_an_opening
    model: int_call_ratios
    given:
      - input: ref('int_triangles')
        rows: [{filing_id: f, basis: reported, triangle: premium, years_to_first_report: 1, link_ratio_decimals: 4}]
      - input: ref('stg_call_data')
        format: csv
        rows: |
          filing_id,basis,triangle,origin_year,calendar_year,opening_amount,closing_amount
          f,reported,premium,2010,2012,100000,100165
          f,reported,premium,2009,2012,0,50
          f,reported,premium,2008,2012,,50
    expect:
      rows: [{report: 1, call_ratio: 1.0017}, {report: 2, call_ratio: null}, {report: 3, call_ratio: null}]

  - name: bridge_ratio_is_incurred_closing_over_paid_opening
    model: int_bridge_ratios
    given:
      - input: ref('int_call_ratios')
        format: csv
        rows: |
          filing_id,basis,segment,measure,calendar_year,report,is_prior_years,is_control_total,opening_amount,closing_amount
          f,reported,medical,paid,2012,1,false,false,80,90
          f,reported,medical,incurred,2012,1,false,false,110,120
    expect:
      rows: [{report: 1, bridge_ratio: 1.5}]

  - name: tail_ratio_chains_down_from_the_prior_years_until_a_gap
    model: int_tail_ratios
    given:
      - input: ref('int_call_ratios')
        format: csv
        rows: |
          filing_id,basis,triangle,measure,calendar_year,report,is_prior_years,is_control_total,opening_amount,closing_amount,call_ratio
          f,reported,premium,premium,2012,4,true,false,1000,1025,1.025
          f,reported,premium,premium,2012,3,false,false,100,150,1.5
          f,reported,premium,premium,2012,1,false,false,100,200,2
    expect:
      rows: [{report: 4, tail_ratio: 1.25}, {report: 3, tail_ratio: 1.875}]

  - name: supplied_ratio_replaces_or_adds_to_the_computed
    model: int_development_ratios
    given:
      - input: ref('int_call_ratios')
        rows: []
      - input: ref('int_tail_ratios')
        rows: []
      - input: ref('int_bridge_ratios')
        rows:
          - {filing_id: f, basis: reported, triangle: t, calendar_year: 2012, report: 1, bridge_ratio: 1.1}
          - {filing_id: f, basis: reported, triangle: t, calendar_year: 2012, report: 2, bridge_ratio: 1.2}
      - input: ref('stg_supplied_ratios')
        rows:
          - {filing_id: f, basis: reported, triangle: t, kind: bridge, calendar_year: 2012, report: 2, ratio: 1.25}
          - {filing_id: f, basis: reported, triangle: t, kind: bridge, calendar_year: 2012, report: 3, ratio: 1.3}
    expect:
      rows: [{report: 1, ratio: 1.1}, {report: 2, ratio: 1.25}, {report: 3, ratio: 1.3}]

  - name: an_excluded_year_gives_up_its_place_in_the_window
    model: int_averaging_windows
    given:
      - input: ref('int_developed_triangles')
        rows: [{filing_id: f, triangle: t, from_report: 3, latest_year: 2013}]
      - input: ref('stg_development_selections')
        rows:
          - {filing_id: f, triangle: t, first_report: 1, last_report: 1, method: simple, periods: 2, excluded_years: '[2013]'}
          - {filing_id: f, triangle: t, first_report: 2, last_report: 2, method: simple, periods: 2, excluded_years: '[2005]'}
    expect:
      rows: [{first_report: 1, earliest_year: 2011}, {first_report: 2, earliest_year: 2012}]

  - name: averages_treat_a_zero_as_data_and_drop_one_high_and_one_low
    model: int_ratio_averages
    given:
      - input: ref('int_averaging_windows')
        format: csv
        rows: |
          window_id,method,filing_id,basis,triangle,kind,first_report,last_report,earliest_year,latest_year,excluded_years
          1,volume,f,b,t,link,1,1,0,4,[]
          2,simple,f,b,t,link,1,1,0,4,[]
          3,ex_high_low,f,b,t,link,1,1,0,4,[]
      - input: ref('int_development_ratios')
        format: csv
        rows: |
          filing_id,basis,triangle,kind,report,calendar_year,opening_amount,closing_amount,ratio
          f,b,t,link,1,1,0,150,
          f,b,t,link,1,2,100,100,1
          f,b,t,link,1,3,100,100,1
          f,b,t,link,1,4,100,250,2.5
    expect:
      rows: [{method: volume, average: 2}, {method: simple, average: 1.5}, {method: ex_high_low, average: 1}]

  - name: incurred_tail_takes_the_factor_before_its_rounding
    model: int_cumulative_factors
    given:
      - input: ref('int_developed_triangles')
        format: csv
        rows: |
          filing_id,triangle,segment,measure,from_report,tail_method,tail_value,cumulative_factor_decimals
          f,incurred,s,incurred,2,value,1.1,1
          f,paid,s,paid,1,incurred,2,1
      - input: ref('int_selected_link_ratios')
        rows: [{filing_id: f, triangle: incurred, report: 1, selected_link_ratio: 1.5}]
      - input: ref('int_ratio_averages')
        rows: []
      - input: ref('int_tail_curves')
        rows: []
    expect:
      rows:
        - {triangle: incurred, report: 1, cumulative_factor: 1.7}
        - {triangle: incurred, report: 2, cumulative_factor: 1.1}
        - {triangle: paid, report: 1, cumulative_factor: 3.3}
