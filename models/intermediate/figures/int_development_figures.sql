{{ figures_from('int_call_ratios', ['call_ratio'], basis='basis', segment='triangle', year='calendar_year',
    item="if(is_prior_years, 'prior', origin_year::varchar)", where='call_ratio is not null') }}
union all
{{ figures_from('int_development_ratios', ['ratio'], named="kind || '_ratio'", basis='basis', segment='triangle',
    year='calendar_year', item='report', where='ratio is not null') }}
union all
{{ figures_from('int_recent_averages', ['average'], named="kind || '_ratio_average_' || periods || 'yr'",
    basis='basis', segment='triangle', item='report') }}
union all
{{ figures_from('int_curve_coefficients', ['curve_coefficient'], segment='triangle', item='term') }}
union all
{{ figures_from('int_selected_link_ratios', ['selected_link_ratio'], named="'fitted_link_ratio'",
    segment='triangle', item='report', where="method = 'curve'") }}
union all
{{ figures_from('int_selected_link_ratios', ['selected_link_ratio'], segment='triangle', item='report') }}
union all
{{ figures_from('int_cumulative_factors', ['tail_factor'], segment='triangle', where='is_tail') }}
union all
{{ figures_from('int_cumulative_factors', ['cumulative_factor'], segment='triangle', item='report') }}
