version: 2

models:
  - name: development_factors
    description: How amounts grow to ultimate. One row per filing, triangle and report.
    config:
      meta: {grain: [filing_id, triangle, report]}
    data_tests: [grain]
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: &not_null [{type: not_null, warn_unsupported: false}]
      - name: triangle
        data_type: varchar
        description: premium, or a segment with _paid or _incurred.
        constraints: *not_null
      - name: segment
        data_type: varchar
        description: premium, or the kind of loss, such as indemnity or medical.
        constraints: *not_null
      - name: measure
        data_type: varchar
        description: premium, paid or incurred.
        constraints: *not_null
      - name: basis
        data_type: varchar
        description: 'The amounts that the factors come from: reported, or adjusted to one law level.'
        constraints: *not_null
      - name: report
        data_type: integer
        description: The age that the factors start from. Report 1 is the end of an accident year, or of the year after a policy
          year, plus any months_after_year_end.
        constraints: *not_null
      - name: is_tail
        data_type: boolean
        description: True for the last report, whose factor goes to ultimate.
        constraints: *not_null
      - name: method
        data_type: varchar
        description: How the factor was selected, such as simple, volume, curve or value.
        constraints: *not_null
      - name: selected_factor
        data_type: double
        description: The factor to the next report, or for the tail to ultimate.
        constraints: *not_null
      - name: cumulative_factor
        data_type: double
        description: The factor from this report to ultimate.
        constraints: *not_null

  - name: on_level_factors
    description: What brings a year's premium or losses to today's price or benefit level. One row per filing, series and year.
    config:
      meta: {grain: [filing_id, applies_to, origin_year]}
    data_tests: [grain]
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: *not_null
      - name: applies_to
        data_type: varchar
        description: premium, or the kind of loss.
        constraints: *not_null
      - name: origin_year
        data_type: integer
        description: "{{ doc('origin_year') }}"
        constraints: *not_null
      - name: method
        data_type: varchar
        description: portions, where the filing gives the share of the year at each level, or else parallelogram.
        constraints: *not_null
      - name: average_level_index
        data_type: double
        description: The average level of the year, on the same scale as the current index.
        constraints: *not_null
      - name: current_level_index
        data_type: double
        description: The level after every change.
        constraints: *not_null
      - name: on_level_factor
        data_type: double
        description: The current level over the year's average, unless it is selected.
        constraints: *not_null
      - name: is_selected
        data_type: boolean
        description: Whether the factor is an actuary's selection.
        constraints: *not_null

  - name: loss_ratios
    description: Each year's losses against its premium, at today's levels. One row per filing, year, segment and method; filter
      on method and is_total before summing.
    config:
      meta: {grain: [filing_id, origin_year, segment, method]}
    data_tests: [grain]
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: *not_null
      - name: origin_year
        data_type: integer
        description: "{{ doc('origin_year') }}"
        constraints: *not_null
      - name: segment
        data_type: varchar
        description: The kind of loss, or total.
        constraints: *not_null
      - name: is_total
        data_type: boolean
        description: True for the sum of the segments.
        constraints: *not_null
      - name: method
        data_type: varchar
        description: paid, incurred, any other method that method_weights names, or average, their weighted mean, which the
          indication uses.
        constraints: *not_null
      - name: weight
        data_type: double
        description: The year's weight in the indication. 0 if it serves the trend only.
        constraints: *not_null
      - name: on_level_premium
        data_type: double
        description: The year's whole premium, developed and at current prices. It repeats on each of the year's rows.
        constraints: *not_null
      - name: reported_losses
        data_type: double
        description: Losses at the latest valuation. For the methods paid and incurred only.
      - name: ultimate_losses
        data_type: double
        description: Losses developed to ultimate.
        constraints: *not_null
      - name: adjusted_losses
        data_type: double
        description: Ultimate losses at the current benefit level, with any loss adjustment expense.
        constraints: *not_null
      - name: loss_ratio
        data_type: double
        description: Adjusted losses over on-level premium.
        constraints: *not_null
      - name: severity_ratio
        data_type: double
        description: The loss ratio with the change in claim frequency taken out. For the average only.
      - name: combined_trend_factor
        data_type: double
        description: Severity and frequency trend to the period of the new prices. For a segment's average in a weighted year.
      - name: trended_loss_ratio
        data_type: double
        description: The loss ratio after trend. For the average in a weighted year.

  - name: annual_trends
    description: How fast severity and frequency change. One row per filing, segment and period between trend breaks.
    config:
      meta: {grain: [filing_id, segment, start_date]}
    data_tests: [grain]
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: *not_null
      - name: segment
        data_type: varchar
        description: "{{ doc('trend_segment') }}"
        constraints: *not_null
      - name: start_date
        data_type: date
        description: The break that starts the period. Null for the first period.
      - name: end_date
        data_type: date
        description: The break that ends the period. Null for the last period.
      - name: annual_trend
        data_type: double
        description: 'The change in a year, as a factor: 0.95 is a fall of 5% a year.'
        constraints: *not_null
      - name: is_selected
        data_type: boolean
        description: Whether the trend before any break is an actuary's selection.
        constraints: *not_null
      - name: fitted_trend
        data_type: double
        description: The annual trend that the regression gives. Null if none was fitted.
      - name: first_year
        data_type: integer
        description: The first year of the regression.
      - name: last_year
        data_type: integer
        description: The last year of the regression.

  - name: trend_points
    description: The points of each trend regression. One row per filing, segment and year in the fit.
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: *not_null
      - name: segment
        data_type: varchar
        description: "{{ doc('trend_segment') }}"
        constraints: *not_null
      - name: origin_year
        data_type: integer
        description: "{{ doc('origin_year') }}"
        constraints: *not_null
      - name: observed
        data_type: double
        description: The severity ratio or normalized frequency of the year.
        constraints: *not_null
      - name: fitted
        data_type: double
        description: The value of the fitted curve in that year.
        constraints: *not_null

  - name: hindsight
    description: Each year's ultimate loss ratio as each filing estimated it. One row per filing and year. The reporting carriers
      and law bases differ between filings, so a change is not all development.
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: *not_null
      - name: state
        data_type: varchar
        description: "{{ doc('state') }}"
        constraints: *not_null
      - name: effective_date
        data_type: date
        description: "{{ doc('effective_date') }}"
        constraints: *not_null
      - name: origin_basis
        data_type: varchar
        description: policy_year or accident_year.
        constraints: *not_null
      - name: origin_year
        data_type: integer
        description: "{{ doc('origin_year') }}"
        constraints: *not_null
      - name: developed_premium
        data_type: double
        description: Reported premium developed to ultimate, at the prices of its own year.
        constraints: *not_null
      - name: ultimate_losses
        data_type: double
        description: Ultimate losses of all segments, before benefit changes and trend.
        constraints: *not_null
      - name: ultimate_loss_ratio
        data_type: double
        description: Ultimate losses over developed premium.
        constraints: *not_null
      - name: filer
        data_type: varchar
        description: "{{ doc('filer') }}"
        constraints: *not_null
