{{ figures_from('int_base_trends', ['trend_intercept', 'trend_base'], segment='segment', where='is_fitted') }}
union all
{{ figures_from('int_trend_periods', ['annual_trend'], segment='segment', item='period', selectable=true) }}
union all
{{ figures_from('int_trend_factors', ['trend_years', 'trend_factor'], segment='segment', year='origin_year', item='period') }}
union all
{{ figures_from('int_trended_loss_ratios', ['combined_trend_factor'],
    segment='segment', year='origin_year', where="segment != 'total'") }}
union all
{{ figures_from('int_trended_loss_ratios', ['trended_loss_ratio'], segment='segment', year='origin_year') }}
