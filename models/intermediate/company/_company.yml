version: 2

models:
  - name: int_policy_rows
    description: A view of the readable lists of policies, with defaults filled in. One row per file and row.

  - name: int_policy_books
    description: The file that has a carrier's policies, or why it can't be used. One row per filing with policies.

  - name: int_policy_classes
    description: Exposure and manual premium. One row per filing and class of its policies, with unusable rows kept apart.

  - name: int_policy_groups
    description: The policies' sums by band of change, premium size, main class and book segment. One row per filing and group.

  - name: int_book_totals
    description: The sums over all policies, and the change to find a multiplier for. One row per filing with policies.

  - name: int_target_multipliers
    description: The multiplier that comes closest to the target, and how many were tried. One row per filing with policies and
      a target.
