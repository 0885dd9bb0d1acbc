version: 2

models:
  - name: explain_formulas
    description: >
      What each quantity is made from, one row per quantity and case. It is for `ratefiling explain`, and its notation
      may change between releases.
    columns:
      - name: quantity
        data_type: varchar
        description: "{{ doc('figure_quantity') }}"
        constraints: [{type: not_null}]
      - name: case_number
        data_type: integer
        description: A figure takes the case with the lowest number whose condition holds.
        constraints: [{type: not_null}]
      - name: condition
        data_type: varchar
        description: The rows that must exist for this case to hold. Empty where it always does.
        constraints: [{type: not_null}]
      - name: formula
        data_type: varchar
        description: How the figure is computed in this case, in words.
        constraints: [{type: not_null}]
      - name: rounding
        data_type: varchar
        description: The decimals that the figure is carried at, or where the rounding table gives them. Empty for none.
        constraints: [{type: not_null}]
      - name: cites
        data_type: varchar
        description: The figures and input rows that go into the figure, parted by semicolons.
        constraints: [{type: not_null}]

  - name: explain_lookups
    description: >
      Choices that the calculation made, such as where an averaging window starts, one row per filing, lookup and key.
      It is for `ratefiling explain`, and its lookups may change between releases.
    columns:
      - name: filing_id
        data_type: varchar
        description: "{{ doc('filing_id') }}"
        constraints: [{type: not_null}]
      - name: lookup
        data_type: varchar
        description: The kind of choice, as explain_formulas names it.
        constraints: [{type: not_null}]
      - name: segment
        data_type: varchar
        description: The triangle, series, segment or group that the choice is for, or empty.
        constraints: [{type: not_null}]
      - name: year
        data_type: varchar
        description: The year that the choice is for, or empty.
        constraints: [{type: not_null}]
      - name: item
        data_type: varchar
        description: Any further key of the choice, or empty.
        constraints: [{type: not_null}]
      - name: found
        data_type: varchar
        description: The year, report, date or name that was chosen. Several are parted by spaces.
        constraints: [{type: not_null}]
