version: 2

seeds:
  - name: class_book
    description: The settings of the class rates. One row.
    config:
      meta: {section: class_rates, position: 401, key: [], needed: true}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: test_years
        data_type: integer
        description: How many of the latest manual years weight the tests and the balance.
        config:
          meta: {unit: count, required: true, min: 1, max: 100}
      - name: balance_by
        data_type: varchar
        description: Whether rates are balanced over the whole book or in each industry group.
        config:
          meta: {unit: keyword, required: true, keywords: [overall, industry_group]}
      - name: swing_limit
        data_type: double
        description: 'How far a class''s change may lie from its scope''s change: 0.25 is 25 points.'
        config:
          meta: {unit: share, required: true, min: 0, below: 5, usual: [0.05, 1]}
      - name: balance_tolerance
        data_type: double
        description: How far the achieved change may lie from the target.
        config:
          meta: {unit: share, required: true, min: 0, below: 1, usual: [0, 0.02]}
      - name: credibility_exponent
        data_type: double
        description: The power in the credibility formula, such as 0.6667.
        config:
          meta: {unit: number, required: true, min: 0.05, max: 5, usual: [0.3, 1]}
      - name: medical_standard_share
        data_type: double
        description: The medical-only credibility standard as a share of the non-serious one.
        config:
          meta: {unit: share, required: true, above: 0, max: 1, usual: [0.02, 0.5]}
      - name: claim_limit_multiple
        data_type: double
        description: The per-claim limit as a multiple of the serious average cost.
        config:
          meta: {unit: number, required: true, above: 0, max: 1000000, usual: [1, null]}
      - name: accident_limit_multiple
        data_type: double
        description: The per-accident limit as a multiple of the per-claim limit.
        config:
          meta: {unit: number, required: true, above: 0, max: 1000000, usual: [1, null]}
      - name: rate_decimals
        data_type: integer
        description: The decimal places of a rate.
        config:
          meta: {unit: count, min: 0, max: 6, default: 2}
      - name: pure_premium_level_factor
        data_type: double
        description: Brings present pure premiums to the proposed level. Blank takes it from the indication.
        config:
          meta: {unit: factor, min: 0.25, max: 2.5, usual: [0.6, 1.5]}
      - name: permissible_loss_ratio
        data_type: double
        description: The share of the rate left for losses. Blank is the indication's, else 1.
        config:
          meta: {unit: share, above: 0, max: 1.5, usual: [0.4, 1.1]}
      - name: benefit_factor
        data_type: double
        description: The effect of future benefit changes. Blank is the indication's, else 1.
        config:
          meta: {unit: factor, min: 0.25, max: 2.5, usual: [0.8, 1.25]}
      - name: review_credibility
        data_type: double
        description: A class with a non-serious credibility below this is non-reviewed.
        config:
          meta: {unit: share, min: 0, max: 1, default: 0}
      - name: reference_weight
        data_type: double
        description: The weight of the reference loss cost in a non-reviewed class's rate.
        config:
          meta: {unit: share, min: 0, max: 1}
      - name: minimum_premium_multiplier
        data_type: double
        description: The minimum premium as a multiple of the rate. Blank is no minimum premium.
        config:
          meta: {unit: number, min: 0, max: 1000000, usual: [20, 1000]}
      - name: expense_constant
        data_type: double
        description: Dollars added to each minimum premium.
        config:
          meta: {unit: amount, min: 0, max: 10000000000000, default: 0, usual: [30, 1000]}
      - name: maximum_minimum_premium
        data_type: double
        description: The highest minimum premium.
        config:
          meta: {unit: amount, min: 0, max: 10000000000000, usual: [250, 10000]}

  - name: class_groups
    description: Off-balance factors and target changes that are given, not taken from the indication.
    config:
      meta: {section: class_rates, position: 402, key: [industry_group]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: industry_group
        data_type: varchar
        description: An industry group, or all.
        config:
          meta: {unit: code, required: true}
      - name: off_balance_factor
        data_type: double
        description: Blank is the group's selected collectible ratio, else 1.
        config:
          meta: {unit: factor, min: 0.2, below: 5, usual: [0.6, 1.6]}
      - name: manual_change
        data_type: double
        description: The change that the rates are balanced to. Blank is the indication's.
        config:
          meta: {unit: factor, min: 0.25, max: 2.5, usual: [0.6, 1.5]}

  - name: classes
    description: The classes of the book, with their present pure premiums and rates.
    config:
      meta: {section: class_rates, position: 403, key: [class_code], needed: true}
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
      - name: industry_group
        data_type: varchar
        description: The industry group.
        config:
          meta: {unit: code, required: true}
      - name: exposure_basis
        data_type: varchar
        description: Whether the rate is per $100 of payroll, or per other unit of exposure.
        config:
          meta: {unit: keyword, required: true, keywords: [payroll, non_payroll]}
      - name: present_serious
        data_type: double
        description: The serious pure premium that underlies the current rate.
        config:
          meta: {unit: number, required: true, min: 0, max: 10000000}
      - name: present_non_serious
        data_type: double
        description: The non-serious pure premium that underlies the current rate.
        config:
          meta: {unit: number, required: true, min: 0, max: 10000000}
      - name: present_medical_only
        data_type: double
        description: The medical-only pure premium that underlies the current rate.
        config:
          meta: {unit: number, required: true, min: 0, max: 10000000}
      - name: current_rate
        data_type: double
        description: The current rate. Blank for a new class, which has no swing limit.
        config:
          meta: {unit: number, above: 0, max: 10000000,
              usual: [(present_serious + present_non_serious + present_medical_only) / 2,
                (present_serious + present_non_serious + present_medical_only) * 4 + 0.1]}
      - name: hazard_group
        data_type: varchar
        description: The hazard group. Needed with claim records.
        config:
          meta: {unit: code}
      - name: description
        data_type: varchar
        description: What the class covers.
        config:
          meta: {unit: text}
      - name: reference_loss_cost
        data_type: double
        description: A loss cost from another book, for a non-reviewed class.
        config:
          meta: {unit: number, min: 0, max: 10000000, usual: [current_rate / 6, current_rate * 4]}
      - name: minimum_premium_multiplier
        data_type: double
        description: The class's own multiplier, in place of the book's.
        config:
          meta: {unit: number, min: 0, max: 1000000, usual: [1, 1000]}

  - name: class_exposure
    description: Exposure by class and manual year.
    config:
      meta: {section: class_rates, position: 404, key: [class_code, manual_year], needed: true}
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
      - name: manual_year
        data_type: integer
        description: The year of the manual (the rate book) under which the policies were written.
        config:
          meta: {unit: year, required: true, min: 1900, max: 2200}
      - name: exposure
        data_type: double
        description: Payroll in dollars, or units for a non-payroll class.
        config:
          meta: {unit: amount, required: true, min: 0, max: 10000000000000,
              steady: {manual_year: 5, allowance: 2000000}, combines: {by: sum, over: class_code}}

  - name: class_losses
    description: Losses by class, year, injury type and benefit. Claim records may stand in their place.
    config:
      meta: {section: class_rates, position: 405, key: [class_code, manual_year, injury_type, benefit]}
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
      - name: reported
        data_type: double
        description: Losses as reported.
        config:
          meta: {unit: amount, required: true, min: -10000000000000, max: 10000000000000}
      - name: translated
        data_type: double
        description: Losses at the proposed level, after the claim limits.
        config:
          meta: {unit: amount, required: true, min: -10000000000000, max: 10000000000000,
              usual: ['reported / 4 - coalesce(excess_over_limit, 0) - 20000',
                "reported * 5 + if(injury_type in ('temporary', 'medical_only'), 50000, 2000000)"]}
      - name: claims
        data_type: integer
        description: The number of claims, on the indemnity row.
        config:
          meta: {unit: count, min: 0, max: 1000000000, default: 0}
      - name: excess_over_limit
        data_type: double
        description: Translated losses that the claim limits cut off.
        config:
          meta: {unit: amount, min: 0, max: 10000000000000, default: 0}
      - name: occupational_disease
        data_type: double
        description: The part of reported that is disease. The class page shows it, and nothing else uses it.
        config:
          meta: {unit: amount, min: -10000000000000, max: 10000000000000}

  - name: class_adjustments
    description: IBNR and frequency adjustments to the translated losses.
    config:
      meta: {section: class_rates, position: 406, key: [class_code, category]}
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
      - name: category
        data_type: varchar
        description: The loss category.
        config:
          meta: {unit: keyword, required: true, keywords: [serious, non_serious, medical_only]}
      - name: amount
        data_type: double
        description: Dollars added; negative to take away.
        config:
          meta: {unit: amount, required: true, min: -10000000000000, max: 10000000000000}

  - name: developed_claims
    description: Statewide claim counts developed to ultimate.
    config:
      meta: {section: class_rates, position: 407, key: [manual_year, injury_type]}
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
      - name: claims
        data_type: double
        description: The developed number of claims.
        config:
          meta: {unit: number, required: true, min: 0, max: 1000000000, steady: {manual_year: 3, allowance: 25}}

  - name: hazard_groups
    description: The hazard groups, whose relativities set the claim limits.
    config:
      meta: {section: class_rates, position: 408, key: [hazard_group]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: hazard_group
        data_type: varchar
        description: The hazard group.
        config:
          meta: {unit: code, required: true}
      - name: relativity
        data_type: double
        description: The group's serious average cost over the statewide one.
        config:
          meta: {unit: factor, required: true, above: 0, max: 20, usual: [0.3, 3]}

  - name: credibility_standards
    description: The standards for full credibility, by loss category.
    config:
      meta: {section: class_rates, position: 409, key: [category], needed: true}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: category
        data_type: varchar
        description: The loss category.
        config:
          meta: {unit: keyword, required: true, keywords: [serious, non_serious, medical_only]}
      - name: full_credibility_claims
        data_type: double
        description: The claims for full credibility. Required for serious and non_serious.
        config:
          meta: {unit: number, above: 0, max: 1000000000, usual: [5, 20000]}
      - name: selected_average_cost
        data_type: double
        description: The average cost of a claim. Blank is the book's own.
        config:
          meta: {unit: amount, max: 10000000000000, above: 0,
              usual: {by: category, serious: [50000, 2000000], non_serious: [4000, 150000]}}
      - name: conversion_payroll
        data_type: double
        description: Payroll for converting expected losses to payroll. Blank is the book's own.
        config:
          meta: {unit: amount, max: 1000000000000000, above: 0}
      - name: conversion_expected_losses
        data_type: double
        description: The expected losses of that payroll.
        config:
          meta: {unit: amount, max: 10000000000000, above: 0, usual: [conversion_payroll / 5000, conversion_payroll / 25]}

  - name: translation_factors
    description: Factors that take claim records to the proposed level and to their ultimate injury types.
    config:
      meta: {section: class_rates, position: 410, key: [manual_year, benefit, from_injury_type, to_injury_type]}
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
      - name: benefit
        data_type: varchar
        description: The kind of benefit.
        config:
          meta: {unit: keyword, required: true, keywords: [indemnity, medical]}
      - name: from_injury_type
        data_type: varchar
        description: The injury type as reported.
        config:
          meta: {unit: keyword, required: true, keywords: [death, permanent_total, major, minor, temporary, medical_only]}
      - name: to_injury_type
        data_type: varchar
        description: The injury type that the amount goes to.
        config:
          meta: {unit: keyword, required: true, keywords: [death, permanent_total, major, minor, temporary, medical_only]}
      - name: factor
        data_type: double
        description: The translated amount per reported dollar.
        config:
          meta: {unit: factor, required: true, min: 0, max: 1000, steady: {manual_year: 5, allowance: 0.5}, usual: [0, 20]}
