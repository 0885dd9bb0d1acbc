version: 2

seeds:
  - name: published
    description: What the bureau printed. The reconciliation reads it; the calculation never does.
    config:
      meta: {section: published, position: 501, key: [quantity, basis, segment, year, item]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: exhibit
        data_type: varchar
        description: The exhibit that prints the figure.
        config:
          meta: {unit: code, required: true}
      - name: quantity
        data_type: varchar
        description: The quantity of the figure.
        config:
          meta: {unit: name, required: true}
      - name: basis
        data_type: varchar
        description: The figure's basis, where it has one.
        config:
          meta: {unit: name, default: ''}
      - name: segment
        data_type: varchar
        description: The figure's segment, triangle or group, where it has one.
        config:
          meta: {unit: code, default: ''}
      - name: year
        data_type: integer
        description: The figure's year, where it has one.
        config:
          meta: {unit: year, min: 1900, max: 2200}
      - name: item
        data_type: varchar
        description: The figure's item, where it has one.
        config:
          meta: {unit: code, default: ''}
      - name: value
        data_type: varchar
        description: The figure as printed, as text, with its trailing zeros.
        config:
          meta: {unit: printed, required: true, pattern: '^-?([0-9]{1,15}([.][0-9]{1,12})?|[.][0-9]{1,12})$', expects: 'a plain number
              as printed, such as 0.2800'}
      - name: recomputed
        data_type: varchar
        description: For a known difference, what the method gives.
        config:
          meta: {unit: printed, pattern: '^-?([0-9]{1,15}([.][0-9]{1,12})?|[.][0-9]{1,12})$', expects: 'a plain number as printed, such
              as 0.2800'}
      - name: difference
        data_type: varchar
        description: 'The kind of a known difference: erratum, rounding, unprinted_data or unprinted_digits.'
        config:
          meta: {unit: name}
      - name: reason
        data_type: varchar
        description: Why the printed figure differs.
        config:
          meta: {unit: text}
