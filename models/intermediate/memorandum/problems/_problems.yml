version: 2

models:
  - name: problems_in_memorandum
    description: Names in a memorandum that match no figure, and chapters that the book doesn't have.
