version: 2

seeds:
  - name: blended_filings
    description: Other filings whose experience changes are averaged with this one's, such as accident years with policy years.
    config:
      meta: {section: indication, position: 231, key: [other_filing]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: other_filing
        data_type: varchar
        description: The other filing, which is found as a based_on one is, and computed with this one.
        config:
          meta: {unit: code, required: true}
      - name: weight
        data_type: double
        description: Its weight. The weights sum to at most 1, and this filing takes the rest.
        config:
          meta: {unit: share, required: true, min: 0, max: 1}
      - name: reason
        data_type: varchar
        description: Why this choice was made. The exhibits print it.
        config:
          meta: {unit: text}

  - name: credibility
    description: How far the experience is believed, and what takes the rest of the weight. One row.
    config:
      meta: {section: indication, position: 232, key: []}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: claims
        data_type: double
        description: The number of claims in the experience.
        config:
          meta: {unit: number, required: true, min: 0, max: 10000000000}
      - name: full_credibility_claims
        data_type: double
        description: The number of claims that is fully credible.
        config:
          meta: {unit: number, required: true, above: 0, max: 10000000000, usual: [100, 200000]}
      - name: complement
        data_type: double
        description: The change that takes the rest of the weight. Give either this or the three prior columns.
        config:
          meta: {unit: factor, min: 0.25, max: 4, usual: [0.7, 1.4]}
      - name: prior_indicated_change
        data_type: double
        description: The change that the last filing indicated.
        config:
          meta: {unit: factor, min: 0.25, max: 4, usual: [0.6, 1.6]}
      - name: prior_filed_change
        data_type: double
        description: The change that was then made, times every price change since.
        config:
          meta: {unit: factor, min: 0.25, max: 4, usual: [0.6, 1.6]}
      - name: prior_effective_date
        data_type: date
        description: The last filing's effective date.
        config:
          meta: {unit: date}
      - name: reason
        data_type: varchar
        description: Why this choice was made. The exhibits print it.
        config:
          meta: {unit: text}

  - name: indication_steps
    description: Further factors on the change, after credibility, such as a change in loss adjustment expense or a recent law.
    config:
      meta: {section: indication, position: 233, key: [position]}
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing that the row belongs to.
        config:
          meta: {unit: code, required: true, pattern: '^[a-z0-9_]{1,100}$', expects: 'at most 100 lower-case letters, digits and underscores'}
      - name: position
        data_type: integer
        description: The step's place. The lowest comes first.
        config:
          meta: {unit: count, required: true, min: 0, max: 1000000}
      - name: name
        data_type: varchar
        description: The name of the step, which no other step has.
        config:
          meta: {unit: code, required: true}
      - name: factor
        data_type: double
        description: "The step as a factor: 1.005 is +0.5%."
        config:
          meta: {unit: factor, required: true, min: 0.25, max: 2.5, usual: [0.8, 1.25],
              combines: {by: product, over: position, named: name}}
      - name: reason
        data_type: varchar
        description: Why this choice was made. The exhibits print it.
        config:
          meta: {unit: text}
