version: 2

models:
  - name: stg_accepted_warnings
    description: Each filing's own or inherited rows of the seed accepted_warnings, with defaults filled in.

  - name: stg_assessments
    description: Each filing's own or inherited rows of the seed assessments, with defaults filled in.

  - name: stg_blended_filings
    description: Each filing's own or inherited rows of the seed blended_filings, with defaults filled in.

  - name: stg_call_data
    description: Each filing's own or inherited rows of the seed call_data, with defaults filled in.

  - name: stg_cash_patterns
    description: Each filing's own or inherited rows of the seed cash_patterns, with defaults filled in.

  - name: stg_claim_frequency
    description: Each filing's own or inherited rows of the seed claim_frequency, with defaults filled in.

  - name: stg_class_adjustment_factors
    description: Each filing's own or inherited rows of the seed class_adjustment_factors, with defaults filled in.

  - name: stg_class_adjustments
    description: Each filing's own or inherited rows of the seed class_adjustments, with defaults filled in.

  - name: stg_class_book
    description: Each filing's own or inherited rows of the seed class_book, with defaults filled in.

  - name: stg_class_exposure
    description: Each filing's own or inherited rows of the seed class_exposure, with defaults filled in.

  - name: stg_class_groups
    description: Each filing's own or inherited rows of the seed class_groups, with defaults filled in.

  - name: stg_class_history
    description: Each filing's own or inherited rows of the seed class_history, with defaults filled in.

  - name: stg_class_losses
    description: Each filing's own or inherited rows of the seed class_losses, with defaults filled in.

  - name: stg_classes
    description: Each filing's own or inherited rows of the seed classes, with defaults filled in.

  - name: stg_collectible_premium
    description: Each filing's own or inherited rows of the seed collectible_premium, with defaults filled in.

  - name: stg_credibility
    description: Each filing's own or inherited rows of the seed credibility, with defaults filled in.

  - name: stg_credibility_standards
    description: Each filing's own or inherited rows of the seed credibility_standards, with defaults filled in.

  - name: stg_developed_claims
    description: Each filing's own or inherited rows of the seed developed_claims, with defaults filled in.

  - name: stg_development_selections
    description: Each filing's own or inherited rows of the seed development_selections, with defaults filled in.

  - name: stg_excess_loss_factors
    description: Each filing's own or inherited rows of the seed excess_loss_factors, with defaults filled in.

  - name: stg_excluded_ratios
    description: Each filing's own or inherited rows of the seed excluded_ratios, with defaults filled in.

  - name: stg_expected_loss_ratios
    description: Each filing's own or inherited rows of the seed expected_loss_ratios, with defaults filled in.

  - name: stg_expenses
    description: Each filing's own or inherited rows of the seed expenses, with defaults filled in.

  - name: stg_experience_rating_factors
    description: Each filing's own or inherited rows of the seed experience_rating_factors, with defaults filled in.

  - name: stg_experience_years
    description: Each filing's own or inherited rows of the seed experience_years, with defaults filled in.

  - name: stg_filing
    description: Each filing's own or inherited rows of the seed filing, with defaults filled in.

  - name: stg_hazard_groups
    description: Each filing's own or inherited rows of the seed hazard_groups, with defaults filled in.

  - name: stg_indication
    description: Each filing's own or inherited rows of the seed indication, with defaults filled in.

  - name: stg_indication_steps
    description: Each filing's own or inherited rows of the seed indication_steps, with defaults filled in.

  - name: stg_industry_groups
    description: Each filing's own or inherited rows of the seed industry_groups, with defaults filled in.

  - name: stg_law_adjustments
    description: Each filing's own or inherited rows of the seed law_adjustments, with defaults filled in.

  - name: stg_level_changes
    description: Each filing's own or inherited rows of the seed level_changes, with defaults filled in.

  - name: stg_level_portions
    description: Each filing's own or inherited rows of the seed level_portions, with defaults filled in.

  - name: stg_markets
    description: Each filing's own or inherited rows of the seed markets, with defaults filled in.

  - name: stg_memorandum
    description: Each filing's own or inherited rows of the seed memorandum, with defaults filled in.

  - name: stg_method_weights
    description: Each filing's own or inherited rows of the seed method_weights, with defaults filled in.

  - name: stg_origin_year_factors
    description: Each filing's own or inherited rows of the seed origin_year_factors, with defaults filled in.

  - name: stg_profit_model
    description: Each filing's own or inherited rows of the seed profit_model, with defaults filled in.

  - name: stg_retro_development
    description: Each filing's own or inherited rows of the seed retro_development, with defaults filled in.

  - name: stg_rounding
    description: Each filing's own or inherited rows of the seed rounding, with defaults filled in.

  - name: stg_selections
    description: Each filing's own or inherited rows of the seed selections, with defaults filled in.

  - name: stg_statewide_with_ibnr
    description: Each filing's own or inherited rows of the seed statewide_with_ibnr, with defaults filled in.

  - name: stg_supplied_ratios
    description: Each filing's own or inherited rows of the seed supplied_ratios, with defaults filled in.

  - name: stg_tails
    description: Each filing's own or inherited rows of the seed tails, with defaults filled in.

  - name: stg_tax_multiplier
    description: Each filing's own or inherited rows of the seed tax_multiplier, with defaults filled in.

  - name: stg_to_review
    description: Each filing's own or inherited rows of the seed to_review, with defaults filled in.

  - name: stg_translation_factors
    description: Each filing's own or inherited rows of the seed translation_factors, with defaults filled in.

  - name: stg_trend_breaks
    description: Each filing's own or inherited rows of the seed trend_breaks, with defaults filled in.

  - name: stg_trends
    description: Each filing's own or inherited rows of the seed trends, with defaults filled in.

  - name: stg_company_rating
    description: Each filing's own or inherited rows of the seed company_rating, with defaults filled in.

  - name: stg_company_expenses
    description: Each filing's own or inherited rows of the seed company_expenses, with defaults filled in.

  - name: stg_loss_costs
    description: Each filing's own or inherited rows of the seed loss_costs, with defaults filled in.

  - name: stg_premium_discounts
    description: Each filing's own or inherited rows of the seed premium_discounts, with defaults filled in.
