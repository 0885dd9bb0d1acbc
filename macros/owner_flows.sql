{# The owners' flows per 1 of premium, with the accounts behind them, for each trial_loss_share of a relation. #}
{% macro owner_flows(trials) -%}
    select
        * exclude (unearned_rise, discount_rise, surplus_rise, income_tax_rate, unearned_taxed, owners_growth),
        income_tax_rate * (underwriting_gain + unearned_taxed * unearned_rise + discount_rise) as income_tax,
        underwriting_gain - income_tax + investment_income - surplus_rise as owner_cash_flow,
        owner_cash_flow / owners_growth as discounted_flow
    from ({{ insurer_accounts(trials) }})
{%- endmacro %}


{% macro insurer_accounts(trials) -%}
    select
        filing_id,
        trial,
        period,
        trial_loss_share,
        unearned_reserve,
        loss_reserve,
        surplus_held,
        invested_assets,
        tax_discount,
        (collected_share - trial_loss_share - general_cost) * {{ rise_in('earned_so_far') }}
        - writing_cost * {{ rise_in('written_so_far') }} as underwriting_gain,
        {{ rise_in('unearned_reserve') }} as unearned_rise,
        {{ rise_in('tax_discount') }} as discount_rise,
        {{ rise_in('surplus_held') }} as surplus_rise,
        period_yield * lag(invested_assets, 1, 0) over by_period as investment_income,
        income_tax_rate,
        unearned_taxed,
        power(1 + cost_of_capital, elapsed_years) as owners_growth
    from (
        select
            *,
            collected_share * (written_so_far - earned_so_far) as unearned_reserve,
            trial_loss_share * (earned_so_far - paid_so_far) as loss_reserve,
            (unearned_reserve + loss_reserve) / reserves_to_surplus as surplus_held,
            unearned_reserve + loss_reserve + surplus_held - collected_share * (written_so_far - collected_so_far)
                as invested_assets,
            loss_reserve * reserve_discount as tax_discount
        from {{ trials }}
        inner join {{ ref('int_profit_settings') }} using (filing_id)
        inner join {{ ref('int_cash_patterns') }} using (filing_id)
    )
    window by_period as (partition by filing_id, trial order by period)
{%- endmacro %}


{% macro rise_in(column) -%}
    ({{ column }} - lag({{ column }}, 1, 0) over by_period)
{%- endmacro %}
