unit_tests:
  - name: trend_breaks_do_not_accumulate
    model: int_trend_periods
    given:
      - input: ref('int_base_trends')
        rows: [{filing_id: f, segment: s, annual_trend: 1.05}]
      - input: ref('stg_trend_breaks')
        rows:
          - {filing_id: f, segment: s, effective_date: '2010-01-01', adjustment: -0.01}
          - {filing_id: f, segment: s, effective_date: '2012-01-01', adjustment: -0.02}
    expect:
      rows:
        - {period: base, annual_trend: 1.05}
        - {period: '2010-01-01', annual_trend: 1.04}
        - {period: '2012-01-01', annual_trend: 1.03}

  - name: an_accident_year_is_trended_from_july_through_each_period
    model: int_trend_factors
    given:
      - input: ref('stg_indication')
        rows: [{filing_id: f, origin_basis: accident_year, trend_to_date: '2022-07-01'}]
      - input: ref('stg_experience_years')
        rows: [{filing_id: f, origin_year: 2020, weight: 1}, {filing_id: f, origin_year: 2019, weight: 0}]
      - input: ref('int_rounding')
        rows: []
      - input: ref('int_trend_periods')
        rows:
          - {filing_id: f, period: base, end_date: '2019-01-01', annual_trend: 2}
          - {filing_id: f, period: later, start_date: '2019-01-01', annual_trend: 1.5}
    expect:
      rows: [{period: base, trend_years: 0, trend_factor: 1}, {period: later, trend_years: 2, trend_factor: 2.25}]
