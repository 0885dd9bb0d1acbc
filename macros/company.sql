{# The rating of a policy. The target multiplier's search rates the book with these too, so the two can't drift apart. #}

{% macro company_rate(loss_cost, multiplier, deviation) -%}
    {{ round_half_up(loss_cost ~ ' * ' ~ multiplier ~ ' * ' ~ deviation, 2) }}
{%- endmacro %}


{# Null where the period has no minimum premium multiplier. #}
{% macro company_minimum_premium(rate) -%}
    if(
        minimum_premium_multiplier is null or {{ rate }} is null, null,
        least({{ round_half_up('minimum_premium_multiplier * ' ~ rate ~ ' + expense_constant', 0) }}, maximum_minimum_premium)
    )
{%- endmacro %}


{# round_half_up for an amount that is not negative, which is quicker on millions of rows. #}
{% macro whole_dollars(amount) -%}
    floor(({{ amount }}) * (1 + 1e-15) + 0.500000001e0)
{%- endmacro %}


{% macro row_premium(rate) -%}
    {{ whole_dollars('exposure / exposure_unit * ' ~ rate) }}
{%- endmacro %}


{% macro standard_premium(manual) -%}
    {{ whole_dollars(whole_dollars(manual ~ ' * experience_mod') ~ ' * schedule_factor') }}
{%- endmacro %}


{# Finds the layer that a standard premium ends in. The layers cover every amount once. #}
{% macro in_layer(standard, layers) -%}
    {{ standard }} >= {{ layers }}.from_premium and {{ standard }} < {{ layers }}.to_premium
{%- endmacro %}


{% macro size_discount(standard, layers) -%}
    {{ whole_dollars(layers ~ '.discount_below + (' ~ standard ~ ' - ' ~ layers ~ '.from_premium) * ' ~ layers ~ '.discount') }}
{%- endmacro %}


{% macro policy_premium(standard, discount, minimum, layers) -%}
    greatest({{ standard }} - {{ discount }} + {{ layers }}.expense_constant, {{ minimum }})
{%- endmacro %}


{# Each filing's policy rows, beside both rates of their classes. Millions of rows join and group quicker on numbers. #}
{% macro rated_rows() -%}
    select
        books.book_number,
        policy_rows.* exclude (file_number),
        classes.* exclude (book_number, class_code)
    from {{ ref('int_policy_rows') }} as policy_rows
    inner join {{ ref('int_policy_books') }} as books using (file_number)
    left join (
        select
            book_number,
            class_code,
            any_value(class_number) as class_number,
            any_value(exposure_unit) as exposure_unit,
            {%- for period in ['current', 'proposed'] %}
            max(company_rate) filter (where period = '{{ period }}') as {{ period }}_rate,
            max(company_minimum_premium) filter (where period = '{{ period }}') as {{ period }}_minimum,
            {%- endfor %}
        from {{ ref('int_company_rates') }}
        inner join {{ ref('int_policy_books') }} using (filing_id)
        group by book_number, class_code
    ) as classes on books.book_number = classes.book_number and policy_rows.class_code = classes.class_code
{%- endmacro %}


{# The first three of a group's values, for a message. #}
{% macro examples(value, order) -%}
    array_to_string(min_by({{ value }}, {{ order }}, 3), ', ')
{%- endmacro %}
