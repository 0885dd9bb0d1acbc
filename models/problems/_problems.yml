version: 2

models:
  - name: problems_in_tables
    description: Cells and keys that break a rule of the seeds' YAML, under the filing that gave them.

  - name: problems_in_structure
    description: Tables that are missing, or that go unused.

  - name: problems_in_reading
    description: Everything that keeps a filing out of the calculation, which is faults of its cells, tables and based_on lineage.

  - name: problems_in_names
    description: Rows that name a triangle, segment or group that the filing lacks, or that their quantity isn't rounded by.

  - name: problems_in_call_data
    description: Call data that contradicts itself, or that nothing uses.

  - name: problems_in_development
    description: Development selections that leave gaps, overlap, or have no data to work on.

  - name: problems_in_tails
    description: Tails that can't be computed, and weighted triangles that aren't listed.

  - name: problems_in_on_level
    description: Portions that don't describe a whole year.

  - name: problems_in_loss_ratios
    description: Experience years without usable amounts.

  - name: problems_in_trend
    description: Trends that can't be fitted, or that are implausible.

  - name: problems_in_indication
    description: Expenses, markets and industry groups that don't suit the indication.

  - name: problems_in_rating_values
    description: Assessments and tax multipliers that can't be computed.

  - name: problems_in_class_names
    description: Rows of the class tables that name a class, year or group that the book lacks.

  - name: problems_in_class_book
    description: Settings that a class book lacks or leaves unused, and classes that would have no rate.

  - name: problems_in_credibility
    description: Standards that give no credibility table.

  - name: problems_in_claims
    description: Claims files that can't be read, and records that can't be used.

  - name: problems_in_claim_limits
    description: What a book lacks for limiting its claims, and losses that are given twice.

  - name: problems_in_balance
    description: Scopes that don't balance, and doubtful rates, in filings without an error.

  - name: problems_in_stages
    description: The problems of every stage together.

  - name: problems_in_figures
    description: Selections that match no figure, and figures that are not numbers.

  - name: accepted_filings
    description: One row per filing without an error.
