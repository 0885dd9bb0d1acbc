version: 2

models:
  - name: explain_formulas
    description: >
      The formulas that the models declare, one row per quantity and case. Their notation may change between releases.
    columns:
      - name: quantity
        data_type: varchar
        description: "{{ doc('figure_quantity') }}"
        constraints: &not_null [{type: not_null, warn_unsupported: false}]
      - name: case_number
        data_type: integer
        description: A figure takes the case with the lowest number whose condition holds.
        constraints: *not_null
      - name: condition
        data_type: varchar
        description: When this case holds. Empty where it always does.
        constraints: *not_null
      - name: formula
        data_type: varchar
        description: How the figure is computed in this case, as an SQL expression; in words for a search.
        constraints: *not_null
      - name: rounding
        data_type: varchar
        description: The decimals that the figure is carried at, or where the rounding table gives them. Empty for none.
        constraints: *not_null
      - name: cites
        data_type: varchar
        description: What bears on the figure without standing in its formula, parted by semicolons.
        constraints: *not_null

  - name: explain_lookups
    description: >
      Values on the way to the class rates that are not figures, such as the level factor. One row per filing, lookup and
      key. The lookups may change between releases.
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: *not_null
      - name: lookup
        data_type: varchar
        description: The value's name, as explain_formulas has it.
        constraints: *not_null
      - name: segment
        data_type: varchar
        description: The category, group or scope that the value is for, or empty.
        constraints: *not_null
      - name: year
        data_type: varchar
        description: The year that the value is for, or empty.
        constraints: *not_null
      - name: item
        data_type: varchar
        description: The class that the value is for, or empty.
        constraints: *not_null
      - name: found
        data_type: varchar
        description: The value, as text.
        constraints: *not_null
