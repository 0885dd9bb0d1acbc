{#
    Rounds half up; null decimals leave the value alone. round() gets about half
    of all exact ties wrong in doubles, so a few units of noise are allowed for.
#}
{% macro round_half_up(value, decimals) -%}
    {%- set scale = 'power(10, ' ~ decimals ~ ')' -%}
    {%- set scaled = 'abs(' ~ value ~ ') * ' ~ scale -%}
    coalesce(sign({{ value }}) * floor({{ scaled }} + 0.5 + least({{ scaled }} * 1e-15 + 1e-9, 1e-2)) / {{ scale }} + 0, {{ value }})
{%- endmacro %}


{# A declaration's fixed places, or else its name in the rounding table and what a row there may apply to. #}
{% macro rounding_rule(declared) %}
    {% if 'as' in declared.rounding %}
        {{ return(rounding_rule(declaration_of(declared.rounding['as'], 'rounding'))) }}
    {% endif %}
    {{ return(dict({'name': declared.quantity, 'by': []}, **declared.rounding)) }}
{% endmacro %}


{#
    The decimals of a declared column. Unless they are fixed, int_rounding must be joined as `rounding`.
    dbt hides the declarations from a unit test, so one overrides this macro.
#}
{% macro decimals_of(column) -%}
    {%- set rule = rounding_rule(declaration_of(column, 'rounding')) -%}
    {%- if 'places' in rule -%}
        {{ rule.places }}
    {%- else -%}
        coalesce({% for scope in rule.by %}rounding.decimals['{{ rule.name }}/' || {{ scope }}], {% endfor %}rounding.decimals['{{ rule.name }}/'])
    {%- endif -%}
{%- endmacro %}


{# A value as the filing carries it in this column. #}
{% macro carried(value, column) -%}
    {{ round_half_up(value, decimals_of(column)) }}
{%- endmacro %}


{# Clears the binary noise from a sum or difference of carried figures: 0.1 + 0.2 is 0.3. #}
{% macro tidy(value) -%}
    case when abs({{ value }}) < 100 then round({{ value }}, 13) else {{ value }} end
{%- endmacro %}
