version: 2

seeds:
  - name: alternatives
    description: The alternatives of a review. It has no rows here; `ratefiling review` fills it in its private copy of the project.
    columns:
      - name: filing_id
        data_type: varchar
        description: The filing under review.
      - name: alternative_id
        data_type: varchar
        description: The alternative's name within that review.
      - name: built_as
        data_type: varchar
        description: The filing, based on the one under review, that computes the alternative. Blank where there is an obstacle.
      - name: kind
        data_type: varchar
        description: judgement or alternative.
      - name: topic
        data_type: varchar
        description: The part of the method that is changed.
      - name: label
        data_type: varchar
        description: The change in plain words.
      - name: obstacle
        data_type: varchar
        description: Why the alternative could not even be written as a filing.
