version: 2

seeds:
  - name: class_adjustment_factors
    description: IBNR and frequency adjustments as shares of each year's expected losses, for every class. They add to class_adjustments.
    config:
      meta: {section: class_rates, position: 411, key: [manual_year, category]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: manual_year
        data_type: integer
        description: The year of the manual (the rate book) under which the policies were written.
        config:
          meta: {unit: year, required: true, min: 1900, max: 2200}
      - name: category
        data_type: varchar
        description: The loss category.
        config:
          meta: {unit: keyword, required: true, keywords: [serious, non_serious, medical_only]}
      - name: factor
        data_type: double
        description: Dollars added per dollar of expected losses; negative to take away. A row that is missing is 0.
        config:
          meta: {unit: share, required: true, min: -10, max: 10, usual: [-2, 2]}
      - name: reason
        data_type: varchar
        description: Where the factor comes from. The exhibit prints it.
        config:
          meta: {unit: text}

  - name: class_history
    description: Earlier manual rates, which the class pages show. No figure depends on them.
    config:
      meta: {section: class_rates, position: 412, key: [class_code, effective_date]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: class_code
        data_type: varchar
        description: 'The class code, as text: 0006 is not 6.'
        config:
          meta: {unit: code, required: true}
      - name: effective_date
        data_type: date
        description: The day on which the rate took effect.
        config:
          meta: {unit: date, required: true}
      - name: manual_rate
        data_type: double
        description: The rate from that day.
        config:
          meta: {unit: number, required: true, min: 0, max: 1000000}
      - name: minimum_premium
        data_type: double
        description: The minimum premium from that day.
        config:
          meta: {unit: amount, min: 0, max: 1000000000}

  - name: statewide_with_ibnr
    description: The payroll classes' translated experience with IBNR and frequency trend, for a third section of the statewide table. No rate depends on it.
    config:
      meta: {section: class_rates, position: 413, key: [manual_year, injury_type, benefit]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: manual_year
        data_type: integer
        description: The year of the manual (the rate book) under which the policies were written.
        config:
          meta: {unit: year, required: true, min: 1900, max: 2200}
      - name: injury_type
        data_type: varchar
        description: The injury type.
        config:
          meta: {unit: keyword, required: true, keywords: [death, permanent_total, major, minor, temporary, medical_only]}
      - name: benefit
        data_type: varchar
        description: The kind of benefit.
        config:
          meta: {unit: keyword, required: true, keywords: [indemnity, medical]}
      - name: losses
        data_type: double
        description: The losses, in dollars.
        config:
          meta: {unit: amount, required: true, min: -10000000000000, max: 10000000000000}
      - name: claims
        data_type: double
        description: The number of claims, on the indemnity row.
        config:
          meta: {unit: number, min: 0, max: 1000000000, default: 0}
