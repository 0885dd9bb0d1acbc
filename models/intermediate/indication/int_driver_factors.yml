version: 2

models:
  - name: int_driver_factors
    description: The factor of each driver of the indication, before the filing's rounding. One row per filing and driver.
