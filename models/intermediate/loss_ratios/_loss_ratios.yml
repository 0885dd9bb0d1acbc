version: 2

models:
  - name: int_latest_amounts
    description: The latest diagonal with its factors to ultimate. One row per filing, triangle and origin year.

  - name: int_year_factors
    description: The on-level and further factors. One row per filing, premium or segment, and experience year.

  - name: int_premiums
    description: One row per filing and origin year. Only experience years are adjusted and on-levelled.

  - name: int_ultimate_losses
    description: One row per filing, segment, experience year and method, which is paid, incurred or average.

  - name: int_normalized_frequencies
    description: One row per filing and year with a claim frequency.

  - name: int_loss_ratios
    description: One row per filing, segment or total, experience year and method.

  - name: int_severity_ratios
    description: One row per filing, segment or total, and experience year.
