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

  - name: problems_in_masking
    description: Inherited selections that mask a change.

  - name: problems_in_drafts
    description: A draft's open items, its marks and its placeholders.
