version: 2

seeds:
  - name: reading_rules
    description: The warnings that the ratefiling command gives as it reads files.
    columns:
      - name: rule
        data_type: varchar
        description: The rule's name.
      - name: meaning
        data_type: varchar
        description: What it warns of.
