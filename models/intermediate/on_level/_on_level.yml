version: 2

models:
  - name: int_level_indexes
    description: The level of each portion of a year. One row per filing, series, origin year and level.

  - name: int_parallelogram_years
    description: The experience years without portions. One row per filing, premium or segment, and year.

  - name: int_parallelogram_levels
    description: The area-weighted and the current level of each year without portions.

  - name: int_on_level_factors
    description: One row per filing, premium or segment, and origin year.
