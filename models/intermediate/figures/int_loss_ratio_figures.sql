{{ figures_from('int_premiums', ['premium_development_factor'], year='origin_year') }}
union all
{{ figures_from('int_premiums', ['reported_premium', 'adjusted_premium', 'on_level_premium'],
    year='origin_year', where='is_experience_year') }}
union all
{{ figures_from('int_loss_ratios', ['reported_losses'],
    segment='segment', year='origin_year', item='method', where="method != 'average'") }}
union all
{{ figures_from('int_loss_ratios', ['loss_development_factor', 'basis_adjustment'],
    segment='segment', year='origin_year', item='method', where="method != 'average' and segment != 'total'") }}
union all
{{ figures_from('int_loss_ratios', ['ultimate_losses', 'adjusted_losses', 'loss_ratio'],
    segment='segment', year='origin_year', item='method') }}
union all
{{ figures_from('int_normalized_frequencies', ['normalized_frequency'], year='origin_year', selectable=true) }}
union all
{{ figures_from('int_severity_ratios', ['severity_ratio'], segment='segment', year='origin_year') }}
