{# The injury types, each with its loss category. #}
{% macro injury_types() -%}
    select * from (
        values
        ('death', 'serious'), ('permanent_total', 'serious'), ('major', 'serious'),
        ('minor', 'non_serious'), ('temporary', 'non_serious'), ('medical_only', 'medical_only')
    ) as injury_types (injury_type, category)
{%- endmacro %}


{# A sum of amounts that keeps their cents, so that a payroll can meet a threshold exactly. 0 without rows. #}
{% macro exact_sum(amount) -%}
    coalesce(sum(try_cast({{ amount }} as decimal(18, 4))), 0)::double
{%- endmacro %}


{# A number as a whole count of its last decimal place. #}
{% macro in_units(value, decimals) -%}
    try_cast(({{ value }}) * 1e{{ decimals }} as decimal(18, 0))::hugeint
{%- endmacro %}


{#
    Rounds a class's three parts to thousandths so that they keep their rounded
    sum. A part is numerator / denominator thousandths, both whole, because
    doubles can't tell when two remainders tie. Descending order puts serious first.
#}
{% macro apportioned(numerator, denominator) -%}
    {%- set class = 'partition by filing_id, class_code' -%}
    {%- set truncated = numerator ~ ' // ' ~ denominator -%}
    ({{ truncated }} + (
        row_number() over ({{ class }} order by {{ numerator }} % {{ denominator }} desc, category desc)
        <= (2 * sum({{ numerator }}) over ({{ class }}) + {{ denominator }}) // (2 * {{ denominator }})
        - sum({{ truncated }}) over ({{ class }})
    )::integer) / 1000
{%- endmacro %}


{#
    The limits of each hazard group. Claim records need them before the book's own
    average cost is known, so the model that holds the cost is an argument.
#}
{% macro claim_limits(model_name, average_cost) -%}
    select
        filing_id,
        hazard_group,
        {{ carried('claim_limit_multiple * ' ~ average_cost ~ ' * relativity', 'per_claim_limit') }} as per_claim_limit,
        accident_limit_multiple * per_claim_limit as per_accident_limit
    from {{ ref('stg_hazard_groups') }}
    inner join {{ ref('stg_class_book') }} using (filing_id)
    inner join {{ ref(model_name) }} using (filing_id)
    where category = 'serious'
{%- endmacro %}


{# The class that a wrong code most likely means. Lost leading zeros are the usual cause. #}
{% macro nearest_class(code, codes) -%}
    coalesce(
        list_min(list_filter({{ codes }}, lambda same: try_cast(same as double) = try_cast({{ code }} as double))),
        {{ nearest(code, codes) }}
    )
{%- endmacro %}
