{{ figures_from('int_average_loss_ratios', ['average_loss_ratio', 'average_trended_loss_ratio', 'law_adjusted_loss_ratio'],
    segment='segment') }}
union all
{{ figures_from('int_average_loss_ratios', ['law_factor'], segment='segment', where="segment != 'total'") }}
union all
{{ figures_from('int_experience_changes', ['loss_ratio_with_excess', 'excess_loss_provision'], segment="'total'") }}
union all
{{ figures_from('int_expense_provisions', ['current_share'], named="'loss_cost_share'", item="'current'",
    where='current_share is not null') }}
union all
{{ figures_from('int_expense_provisions', ['proposed_share'], named="'loss_cost_share'", item="'proposed'") }}
union all
{% set provisions = ['loss_assessment', 'losses', 'loss_adjustment_expense', 'underwriting_total'] %}
{{ figures_from('int_expense_provisions', provisions, named="'expense_provision'", item='unnest(' ~ provisions ~ ')') }}
union all
{{ figures_from('int_expense_provisions', ['permissible_loss_ratio']) }}
union all
{{ figures_from('int_experience_changes', ['experience_change']) }}
union all
{{ figures_from('int_indicated_changes', ['indicated_change', 'filed_change'], item='market') }}
union all
{{ figures_from('int_collectible_ratios', ['manual_premium', 'collected_premium', 'collectible_ratio'],
    segment='industry_group', year='manual_year') }}
union all
{{ figures_from('int_collectible_changes', ['selected_collectible_ratio'], segment='industry_group', selectable=true) }}
union all
{{ figures_from('int_collectible_changes', ['collectible_ratio_change'], segment='industry_group') }}
union all
{{ figures_from('int_manual_changes', ['manual_change'], segment='industry_group', item='market') }}
union all
{{ figures_from('int_manual_changes', ['offset_manual_change'], segment='industry_group', item='market',
    where='current_surcharge_offset is not null') }}
