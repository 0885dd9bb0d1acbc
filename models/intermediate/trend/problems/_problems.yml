version: 2

models:
  - name: problems_in_trend_fits
    description: Trends that can't be fitted.

  - name: problems_in_trend_factors
    description: Trends and trend dates that are implausible.
