{#
    Rounds half up; null decimals leave the value alone. round() gets about half
    of all exact ties wrong in doubles, so a few units of noise are allowed for.
#}
{% macro round_half_up(value, decimals) -%}
    {%- set scale = 'power(10, ' ~ decimals ~ ')' -%}
    {%- set scaled = 'abs(' ~ value ~ ') * ' ~ scale -%}
    coalesce(sign({{ value }}) * floor({{ scaled }} + 0.5 + least({{ scaled }} * 1e-15 + 1e-9, 1e-2)) / {{ scale }} + 0, {{ value }})
{%- endmacro %}


{#
    The decimals that a filing gives a quantity, from int_rounding joined as
    `rounding`. Further arguments are what a row may apply to, strongest first.
#}
{% macro decimals_of(quantity) -%}
    coalesce({% for scope in varargs %}rounding.decimals['{{ quantity }}/' || {{ scope }}], {% endfor %}rounding.decimals['{{ quantity }}/'])
{%- endmacro %}


{# A value as the filing carries it: rounded if its rounding table lists the quantity. #}
{% macro carried(value, quantity) -%}
    {{ round_half_up(value, decimals_of(quantity, *varargs)) }}
{%- endmacro %}


{# Clears the binary noise from a sum or difference of carried figures: 0.1 + 0.2 is 0.3. #}
{% macro tidy(value) -%}
    case when abs({{ value }}) < 100 then round({{ value }}, 13) else {{ value }} end
{%- endmacro %}
