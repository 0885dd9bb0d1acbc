version: 2

models:
  - name: int_claim_files
    description: The columns of a claims file, or why it can't be used. One row per file that a filing of this build uses.

  - name: int_claim_notes
    description: What was done to read a claims file. One row per filing and note.

  - name: int_claims
    description: A view of the readable files. One row per file and claim.

  - name: int_claim_totals
    description: Reported sums. One row per file, class, manual year and injury type, with unusable amounts kept apart.

  - name: int_repeated_claims
    description: One row per file that has a repeated or blank claim_id.

  - name: int_claim_cells
    description: The reported sums with their factors and limits. One row per filing and row of int_claim_totals.

  - name: int_claim_excess
    description: The reported dollars that the limits cut off. One row per filing, class, manual year and injury type that has
      any.
