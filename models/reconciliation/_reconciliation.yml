version: 2

models:
  - name: problems_in_published
    description: Faults of the printed figures. They withhold nothing, since the calculation doesn't read them.
