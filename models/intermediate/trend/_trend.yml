version: 2

models:
  - name: int_trend_points
    description: One row per filing, segment or frequency, and year in the trend's window.

  - name: int_trend_fits
    description: One row per fitted trend, holding its curve or its problem.

  - name: int_base_trends
    description: The annual trend before any break. One row per filing and segment or frequency.

  - name: int_trend_periods
    description: One row per filing, segment or frequency, and period between breaks.

  - name: int_trend_factors
    description: One row per filing, segment or frequency, weighted year and trend period.

  - name: int_trended_loss_ratios
    description: One row per filing, segment or total, and weighted year.
