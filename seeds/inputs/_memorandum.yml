version: 2

seeds:
  - name: memorandum
    description: The actuary's own account of the filing, which opens the book. A row is a section.
    config:
      meta: {section: filing, position: 105, key: [position]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: position
        data_type: integer
        description: The order of the sections. Numbers may be skipped.
        config:
          meta: {unit: count, required: true, min: 0, max: 1000000}
      - name: heading
        data_type: varchar
        description: The section's heading. Blank continues the section before.
        config:
          meta: {unit: text}
      - name: text
        data_type: varchar
        description: Paragraphs, lists and emphasis in Markdown. A figure's name in braces stands for its value.
        config:
          meta: {unit: text}
