version: 2

seeds:
  - name: indication_order
    description: The steps of the indication, in order. The drivers, the indication's exhibit and the walk of a comparison follow it.
    columns:
      - name: position
        data_type: integer
        description: The step's place.
      - name: name
        data_type: varchar
        description: The step's name in a walk.
      - name: inputs
        data_type: varchar
        description: The input tables, columns of indication and selected quantities that enter at this step.
      - name: driver
        data_type: varchar
        description: The row of indication_drivers that the step belongs to.
      - name: meaning
        data_type: varchar
        description: The driver in plain words, at its first step.
      - name: quantities
        data_type: varchar
        description: The figures that the step adds to the indication's exhibit.
