{{ figures_from('int_level_indexes', ['level_index', 'level_product'], segment='series', year='origin_year', item='level') }}
union all
{{ figures_from('int_level_indexes', ['level_change_to_current'], segment='series', year='origin_year', where='is_last') }}
union all
{{ figures_from('int_level_indexes', ['current_index'], named="'level_index'",
    segment='series', year='origin_year', item="'current'", where='is_last') }}
union all
{{ figures_from('int_on_level_factors', ['average_level_index'], segment='segment', year='origin_year') }}
union all
{{ figures_from('int_on_level_factors', ['on_level_factor'], segment='segment', year='origin_year', selectable=true) }}
