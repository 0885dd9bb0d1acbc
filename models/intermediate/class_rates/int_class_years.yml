version: 2

models:
  - name: int_class_years
    description: Exposure and reported losses. One row per filing, class and manual year of the book.
    data_tests:
      - grain: {arguments: {columns: [filing_id, class_code, manual_year]}}
    columns:
      - {name: filing_id, description: "{{ doc('filing_id') }}"}
      - {name: class_code, description: "{{ doc('class_code') }}"}
      - {name: manual_year, description: "{{ doc('manual_year') }}"}
      - name: exposure
        description: The year's payroll or units. A year that isn't listed has none.
        config:
          meta:
            formula: coalesce(class_exposure.exposure, 0)
      - name: year_losses
        description: The class's reported losses of the year.
        config:
          meta:
            quantity: class_reported_losses
            keys: {year: manual_year, item: class_code}
            item: class
            formula: coalesce(sum(reported), 0)
