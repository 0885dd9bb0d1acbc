version: 2

models:
  - name: int_class_books
    description: The book's settings, with blanks filled from the indication. One row per filing with a class book.

  - name: int_class_groups
    description: The off-balance factor, the balancing scope and its target. One row per filing and industry group.

  - name: int_class_losses
    description: Losses as given or as summed from claims. One row per filing, class, manual year, injury type and benefit that
      has any.

  - name: int_class_years
    description: Exposure and reported losses. One row per filing, class and manual year of the book.

  - name: int_class_exposures
    description: The exposure of all years and of the test years. One row per filing and class.

  - name: int_class_categories
    description: Expected, translated and adjusted losses. One row per filing, class and category.

  - name: int_statewide_losses
    description: The payroll classes' losses and claims. One row per filing, basis, manual year (null for all), injury type and
      benefit.

  - name: int_statewide_pure_premiums
    description: One row per filing, basis, manual year (null for all) and segment, total or medical.

  - name: int_average_costs
    description: The cost of a case. One row per filing and injury type or category.

  - name: int_credibility_standards
    description: The standard for full credibility, and its conversion to payroll. One row per filing and category.

  - name: int_claim_limits
    description: One row per filing and hazard group.

  - name: int_credibility_thresholds
    description: Both credibility tables. One row per filing, category and credibility from 0 to 1.

  - name: int_class_credibilities
    description: One row per filing, class and category.

  - name: int_on_level_pure_premiums
    description: Present pure premiums at the proposed level. One row per filing, class and category.

  - name: int_tested_pure_premiums
    description: Each class's own pure premium, before and after the test correction. One row per filing, class and category.

  - name: int_pure_premiums
    description: Every pure premium, from underlying to proposed. One row per filing, class and category or total.

  - name: int_pure_premium_corrections
    description: One row per filing with a class book.

  - name: int_rated_classes
    description: What a rate is made from, and whether the class is reviewed. One row per filing and class.

  - name: int_balancing_scopes
    description: The input of the balancing. One row per filing and scope whose factors are all known.

  - name: int_balanced_rates
    description: Limited and balanced rates, each with its scope's proof of balance. One row per filing and class.

  - name: int_class_rates
    description: Rates with their loss costs and minimum premiums. One row per filing and class.

  - name: int_class_balance
    description: The proof of balance. One row per filing and scope.
