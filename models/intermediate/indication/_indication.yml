version: 2

models:
  - name: int_average_loss_ratios
    description: The weighted years together, before and after trend and law. One row per filing and segment or total.

  - name: int_expense_provisions
    description: How the premium is shared out. One row per filing on a rate basis.

  - name: int_experience_changes
    description: The change that experience calls for, before future benefits. One row per filing.

  - name: int_indicated_changes
    description: One row per filing and market.

  - name: int_collectible_ratios
    description: One row per filing, industry group or all, and manual year; a null year is all years.

  - name: int_collectible_changes
    description: One row per filing and industry group or all.

  - name: int_manual_changes
    description: One row per filing, market and industry group or all.
