select * from {{ ref('int_development_figures') }}
union all
select * from {{ ref('int_on_level_figures') }}
union all
select * from {{ ref('int_loss_ratio_figures') }}
union all
select * from {{ ref('int_trend_figures') }}
union all
select * from {{ ref('int_indication_figures') }}
union all
select * from {{ ref('int_profit_figures') }}
union all
select * from {{ ref('int_rating_value_figures') }}
union all
select * from {{ ref('int_class_figures') }}
union all
select * from {{ ref('int_company_figures') }}
