{% set class = 'class_code' %}
{% set credibility = "printf('%.2f', credibility)" %}

{{ figures_from('int_statewide_pure_premiums', ['statewide_payroll'], year='manual_year',
    where="basis = 'reported' and segment = 'total'") }}
union all
{{ figures_from('int_statewide_pure_premiums', ['statewide_losses'], basis='basis', segment='segment', year='manual_year') }}
union all
{{ figures_from('int_statewide_pure_premiums', ['statewide_pure_premium'], basis='basis', segment='segment', year='manual_year',
    where='statewide_payroll > 0') }}
union all
{{ figures_from('int_statewide_losses', ['statewide_losses_hundreds'], basis='basis', segment="injury_type || '_' || benefit",
    year='manual_year') }}
union all
{{ figures_from('int_statewide_losses', ['statewide_claims'], basis='basis', segment='injury_type', year='manual_year',
    where="benefit = 'indemnity'") }}
union all
{{ figures_from('int_average_costs', ['case_count', 'case_losses_hundreds', 'average_cost_hundreds'], segment='segment') }}
union all
{{ figures_from('int_credibility_standards', ['credibility_standard'], segment='category') }}
union all
{{ figures_from('int_credibility_standards', ['payroll_conversion_factor'], segment='category',
    where='payroll_conversion_factor is not null') }}
union all
{{ figures_from('int_claim_limits', ['per_claim_limit', 'per_accident_limit'], item='hazard_group') }}
union all
{{ figures_from('int_credibility_thresholds', ['expected_loss_credibility_threshold'], segment='category', item=credibility) }}
union all
{{ figures_from('int_credibility_thresholds', ['payroll_credibility_threshold'], segment='category', item=credibility,
    where='payroll_credibility_threshold is not null') }}
union all
{{ figures_from('int_class_exposures', ['class_exposure', 'class_reported_losses'], item=class) }}
union all
{{ figures_from('int_class_years', ['reported_losses'], named="'class_reported_losses'", year='manual_year', item=class) }}
union all
{{ figures_from('int_class_categories', ['class_translated_losses', 'class_expected_losses', 'class_total_losses'],
    segment='category', item=class) }}
union all
{{ figures_from('int_class_credibilities', ['class_credibility'], segment='category', item=class) }}
union all
{{ figures_from('int_pure_premiums', ['underlying_pure_premium', 'on_level_pure_premium', 'pre_test_pure_premium',
    'post_test_pure_premium', 'formula_pure_premium', 'proposed_pure_premium'], segment='category', item=class) }}
union all
select distinct * from ({{ figures_from('int_tested_pure_premiums', ['test_correction'], segment='category') }})
union all
{{ figures_from('int_pure_premium_corrections', ['pure_premium_correction'], selectable=true) }}
union all
{{ figures_from('int_class_books', ['expense_multiplier']) }}
union all
select distinct * from ({{ figures_from('int_class_rates', ['composite_multiplier'], segment='industry_group') }})
union all
{{ figures_from('int_class_rates', ['indicated_rate'], item=class) }}
union all
{{ figures_from('int_class_rates', ['manual_rate'], item=class, selectable=true) }}
union all
{{ figures_from('int_class_rates', ['class_loss_cost'], item=class, where='class_loss_cost is not null') }}
union all
{{ figures_from('int_class_rates', ['minimum_premium'], item=class, where='multiplier is not null') }}
union all
{{ figures_from('int_class_balance', ['achieved_change'], segment='scope', where='current_premium > 0') }}
union all
{{ figures_from('int_class_balance', ['rate_correction'], segment='scope', selectable=true) }}
