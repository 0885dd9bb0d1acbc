version: 2

models:
  - name: problems_in_company_rating
    description: Faults in a carrier's multipliers and discounts. One row per problem.

  - name: problems_in_loss_costs
    description: Loss costs that a carrier lacks, or that may include expenses. One row per problem.

  - name: problems_in_policy_files
    description: Lists of policies that can't be read, or whose columns are in doubt. One row per problem.

  - name: problems_in_policies
    description: Policies that can't be rated, counted and with examples. One row per problem.

  - name: problems_in_policy_terms
    description: Impossible, unusual or conflicting mods, schedule factors and book segments. One row per problem.
