version: 2

seeds:
  - name: quantities
    description: Every quantity of the method, in the order of the calculation.
    columns:
      - name: quantity
        data_type: varchar
        description: The name in the table figures.
      - name: stage
        data_type: varchar
        description: development, on_level, loss_ratios, trend, indication, rating_values or class_rates.
      - name: label
        data_type: varchar
        description: The name in an exhibit.
      - name: unit
        data_type: varchar
        description: What the value is, such as dollars, ratio, share, factor or change. A change of 0.94 is a fall of 6%.
      - name: display_decimals
        data_type: integer
        description: The decimal places that an exhibit shows.
      - name: formula
        data_type: varchar
        description: How the quantity is computed, in words. A total is the sum of its parts.

  - name: dependencies
    description: What goes into each quantity, case by case. docs/explain.md gives the notation.
    columns:
      - name: quantities
        data_type: varchar
        description: The quantities that the case is for, parted by spaces. Blank continues the case above.
      - name: condition
        data_type: varchar
        description: The rows that must exist for the case to hold. A figure takes the first case that holds.
      - name: formula
        data_type: varchar
        description: The wording of this case. Blank takes the quantity's own.
      - name: rounding
        data_type: varchar
        description: A number of decimals, or a quantity of the rounding table and what its row may apply to, strongest first.
      - name: cites
        data_type: varchar
        description: The figures or input rows that go in.

  - name: reading_rules
    description: The warnings that the ratefiling command gives as it reads files.
    columns:
      - name: rule
        data_type: varchar
        description: The rule's name.
      - name: meaning
        data_type: varchar
        description: What it warns of.
