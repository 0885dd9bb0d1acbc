version: 2

models:
  - name: int_record_files
    description: The columns of a file of claims or policies, or why it can't be used. One row per file that this build uses.

  - name: int_record_notes
    description: What was done to read a file of records. One row per filing, table and note.
