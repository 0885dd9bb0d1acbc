version: 2

seeds:
  - name: profit_model
    description: The settings of the internal rate of return model, which is evidence for the profit provision. One row.
    config:
      meta: {section: rating_values, position: 310, key: []}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: cost_of_capital
        data_type: double
        description: The annual return that the owners require, after tax.
        config:
          meta: {unit: share, required: true, min: 0, below: 1, usual: [0.03, 0.25]}
      - name: investment_yield
        data_type: double
        description: The annual return on invested assets, after tax.
        config:
          meta: {unit: share, required: true, min: -0.1, below: 1, usual: [0.005, 0.12]}
      - name: reserves_to_surplus
        data_type: double
        description: Unearned premium and loss reserves, over the surplus that backs them.
        config:
          meta: {unit: number, required: true, min: 0.01, max: 100, usual: [0.5, 8]}
      - name: income_tax_rate
        data_type: double
        description: The tax on underwriting income.
        config:
          meta: {unit: share, required: true, min: 0, below: 1, usual: [0.1, 0.5]}
      - name: tax_discount_rate
        data_type: double
        description: The annual rate at which tax law discounts loss reserves.
        config:
          meta: {unit: share, required: true, min: 0, below: 1, usual: [0.005, 0.25]}
      - name: periods_per_year
        data_type: integer
        description: The number of periods in a year, here and in cash_patterns.
        config:
          meta: {unit: count, min: 1, max: 12, default: 4}
      - name: unearned_taxed
        data_type: double
        description: The share of a rise in unearned premium that is taxed as income.
        config:
          meta: {unit: share, min: 0, max: 1, default: 0.2}
      - name: reason
        data_type: varchar
        description: Where the settings come from. The exhibit prints it.
        config:
          meta: {unit: text}

  - name: cash_patterns
    description: When premium and losses move, for the profit model. A pattern that isn't given is that of a policy year written evenly.
    config:
      meta: {section: rating_values, position: 311, key: [pattern, period]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: pattern
        data_type: varchar
        description: What moves.
        config:
          meta: {unit: keyword, required: true, keywords: [written, collected, earned, paid]}
      - name: period
        data_type: integer
        description: The number of periods since the first policy was written, from 0 with none missing.
        config:
          meta: {unit: count, required: true, min: 0, max: 1200}
      - name: share
        data_type: double
        description: The cumulative share. A pattern ends at 1, and stays there.
        config:
          meta: {unit: share, required: true, min: 0, max: 1.5}
      - name: reason
        data_type: varchar
        description: Where the pattern comes from. The exhibit prints it.
        config:
          meta: {unit: text}
