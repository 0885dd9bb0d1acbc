version: 2

seeds:
  - name: accepted_warnings
    description: Warnings that were looked into and stand. They no longer count for --strict, and the book lists them apart.
    config:
      meta: {section: filing, position: 110, key: [rule, table_name, row_key]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: rule
        data_type: varchar
        description: The name that ends the warning.
        config:
          meta: {unit: name, required: true}
      - name: table_name
        data_type: varchar
        description: The table that the warning names. Blank is any.
        config:
          meta: {unit: name}
      - name: row_key
        data_type: varchar
        description: 'The key of the row that the warning names, or a part of it, such as: origin_year 2020. Blank is any.'
        config:
          meta: {unit: text}
      - name: reason
        data_type: varchar
        description: Why the input is right as it is. The exhibits print it.
        config:
          meta: {unit: text, required: true}

  - name: to_review
    description: What is still to do in a draft. Each row is a warning until it is deleted.
    config:
      meta: {section: filing, position: 111, key: [action, table, detail]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: action
        data_type: varchar
        description: Whether to fill in or to review.
        config:
          meta: {unit: text}
      - name: table
        data_type: varchar
        description: The table to work on.
        config:
          meta: {unit: text}
      - name: detail
        data_type: varchar
        description: What to do.
        config:
          meta: {unit: text}
