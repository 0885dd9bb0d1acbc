{{ figures_from('int_assessment_rates', ['assessment_rate'], item='name', where="kind != 'increment'") }}
union all
{{ figures_from('int_assessment_loads', ['assessment_total', 'employer_assessment_factor'],
    where='assessment_total is not null') }}
union all
{{ figures_from('int_assessment_loads', ['loss_based_assessment_load'], where='loss_based_assessment_load is not null') }}
union all
{{ figures_from('int_expected_loss_laws', ['expected_loss_law_factor'], item='law') }}
union all
{{ figures_from('int_expected_loss_trends', ['expected_loss_trend_factor'], year='origin_year', selectable=true) }}
union all
{{ figures_from('int_expense_allowances', ['expense_allowance', 'approved_level_factor'], segment='industry_group') }}
union all
{{ figures_from('int_expected_loss_factors', ['expected_loss_product', 'expected_loss_factor', 'approved_expected_loss_factor'],
    segment='industry_group', year='origin_year') }}
union all
{{ figures_from('int_tax_multipliers', ['term_e', 'term_b', 'term_a'],
    named="'tax_multiplier_term'", item="unnest(['E', 'B', 'A'])") }}
union all
{{ figures_from('int_tax_multipliers', ['tax_multiplier']) }}
union all
{{ figures_from('int_retro_factors', ['limited_retro_development_factor'],
    segment="hazard_group || '_' || loss_limit", item='adjustment') }}
