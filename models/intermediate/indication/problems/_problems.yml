version: 2

models:
  - name: problems_in_expenses
    description: Expenses that don't suit the indication.

  - name: problems_in_indication
    description: Indicated and industry group changes that are missing or implausible.

  - name: problems_in_markets
    description: Markets, offsets and multipliers that are incomplete or unused.

  - name: problems_in_weighting
    description: Faults in a filing's own blend weights, credibility and further steps.

  - name: problems_in_blends
    description: Blends with a filing that is missing, withheld or unlike this one. It follows every other error.
