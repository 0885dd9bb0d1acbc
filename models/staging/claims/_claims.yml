version: 2

sources:
  - name: claims
    description: Claim records, which are too large and too private for seeds. git ignores their folder.
    tables:
      - name: claims
        description: One row per claim, in <filing_id>.parquet or <filing_id>.csv. The folder may be absent.
        config:
          meta:
            external_location: claims
        columns:
          - name: claim_id
            description: The claim, unique in its file.
          - name: accident_id
            description: The same for the claims of one accident. Blank, or no such column, is an accident of its own.
          - name: class_code
            description: "{{ doc('class_code') }}"
          - name: manual_year
            description: The year of the rate book under which the policy was written.
          - name: injury_type
            description: death, permanent_total, major, minor, temporary or medical_only.
          - name: indemnity
            description: Reported indemnity, in dollars.
          - name: medical
            description: Reported medical, in dollars.

models:
  - name: stg_claim_paths
    description: The files in the folder of the claims source. The ratefiling command gives it its own filings' files instead.
    columns:
      - name: filing_id
        description: The filing that gave the file.
      - name: path
        description: Where the file lies.

  - name: stg_used_claim_files
    description: The claims files that this build uses, none of them opened. One row per filing that gives them.
