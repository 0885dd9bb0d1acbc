version: 2

models:
  - name: found_problems
    description: Every rule's problems with the keys of their rows, and the warnings of reading, before any is accepted.
    columns:
      - &filing_id {name: filing_id, description: "{{ doc('filing_id') }}"}
      - &severity {name: severity, description: "error, unbalanced or warning."}
      - &table_name {name: table_name, description: The table at fault.}
      - {name: row_key, description: "The key of the row at fault, in words."}
      - &cause {name: cause, description: What is wrong.}
      - &remedy {name: remedy, description: What to do about it.}
      - {name: source_filing_id, description: The filing that gave the row.}
      - &seed_row {name: seed_row, description: "The row in the seed, whose header is row 1."}
      - &rule {name: rule, description: The name of the rule that found it.}

  - name: problems_in_published
    description: Faults of the printed figures. They withhold nothing, since the calculation doesn't read them.
    columns: [*filing_id, *rule, *table_name, *seed_row, *severity, *cause, *remedy]
