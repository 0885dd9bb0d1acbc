version: 2

models:
  - name: int_triangles
    description: One row per filing, basis and triangle, with its segment, the latest year and its decimals.

  - name: int_developed_triangles
    description: One row per filing and triangle that tails lists, on the basis that it is developed on.

  - name: int_segments
    description: One row per filing and kind of loss.

  - name: int_call_ratios
    description: One row per filing, basis, triangle, origin year and calendar year, with the report that it starts from.

  - name: int_bridge_ratios
    description: Incurred closing over paid opening. One row per filing, basis, paid triangle, calendar year and report.

  - name: int_tail_ratios
    description: Development to ultimate by way of the prior-years row. One row per filing, basis, triangle, calendar year and
      report.

  - name: int_development_ratios
    description: Link, bridge and tail ratios, computed or supplied. One row per filing, basis, triangle, kind, calendar year
      and report.

  - name: int_recent_averages
    description: The two- to five-year averages that exhibits show. One row per filing, basis, triangle, kind, report and span.

  - name: int_averaging_windows
    description: The calendar years and reports to average. One row per development selection or tail that needs an average.

  - name: int_ratio_averages
    description: One row per averaging window and report that has amounts or ratios in it.

  - name: int_curve_fits
    description: The least-squares coefficients of each link ratio curve, one row per power; or one row with its problem.

  - name: int_curve_coefficients
    description: One row per filing, triangle, curve and power, as carried.

  - name: int_selected_link_ratios
    description: One row per development selection and report below the tail.

  - name: int_tail_curves
    description: One row per filing and triangle with a fitted tail, holding the tail or its problem.

  - name: int_cumulative_factors
    description: Factors to ultimate. One row per filing, triangle and report, up to the tail's.
