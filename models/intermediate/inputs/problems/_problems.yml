version: 2

models:
  - name: problems_in_tables
    description: Cells and keys that break a rule of the seeds' YAML, under the filing that gave them.

  - name: problems_in_structure
    description: Tables that are missing, or that go unused.

  - name: problems_in_reading
    description: Everything that keeps a filing out of the calculation, which is faults of its cells, tables and based_on lineage.

  - name: problems_in_names
    description: Rows that name a triangle, segment or group that the filing lacks.

  - name: problems_in_drafts
    description: A draft's open items, its marks and its placeholders.

  - name: own_tables
    description: The tables that each filing gives itself, and is warned about.

  - name: problems_in_ranges
    description: Cells outside the range that their YAML calls usual.

  - name: problems_in_series
    description: Cells far from their neighbours, in the columns that their YAML calls steady.

  - name: problems_in_spellings
    description: Names in one column that differ only in letter case or spacing.

  - name: problems_in_dates
    description: Dates and years far from the filing's own.

  - name: combined_rows
    description: The rows that are summed or multiplied, each with what its fellows come to.

  - name: problems_in_totals
    description: Rows that equal the sum or product of their fellows.
