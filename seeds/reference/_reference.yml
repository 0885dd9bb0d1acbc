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
