version: 2

models:
  - name: problems_in_expenses
    description: Expenses and markets that don't suit the indication.

  - name: problems_in_indication
    description: Indicated and industry group changes that are missing or implausible.
