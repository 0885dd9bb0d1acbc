version: 2

models:
  - name: found_problems
    description: Every rule's problems with the keys of their rows, and the warnings of reading, before any is accepted.

  - name: problems_in_published
    description: Faults of the printed figures. They withhold nothing, since the calculation doesn't read them.
  - name: tie_out_failures
    description: The printed figures that are missing or differ, and the known differences that no longer differ.
