{# dbt needs the names while it parses, before the seeds' YAML can be read. #}
{% macro input_tables() %}
    {{ return([
        'filing', 'rounding', 'selections', 'memorandum', 'accepted_warnings', 'to_review',
        'indication', 'experience_years', 'call_data', 'supplied_ratios', 'development_selections', 'tails',
        'excluded_ratios', 'method_weights', 'expected_loss_ratios',
        'level_changes', 'level_portions', 'origin_year_factors', 'claim_frequency', 'trends', 'trend_breaks',
        'law_adjustments', 'expenses', 'markets', 'industry_groups', 'collectible_premium',
        'blended_filings', 'credibility', 'indication_steps',
        'assessments', 'experience_rating_factors', 'tax_multiplier', 'retro_development', 'excess_loss_factors',
        'profit_model', 'cash_patterns', 'class_adjustment_factors', 'class_history', 'statewide_with_ibnr',
        'class_book', 'class_groups', 'classes', 'class_exposure', 'class_losses', 'class_adjustments',
        'developed_claims', 'hazard_groups', 'credibility_standards', 'translation_factors',
        'company_rating', 'company_expenses', 'loss_costs', 'premium_discounts',
    ]) }}
{% endmacro %}


{# The tables that lie in files of their own, and not in seeds. #}
{% macro record_tables() %}
    {{ return(['claims', 'policies']) }}
{% endmacro %}


{# A seed as its YAML describes it. In a team's project that is the team's own, unless the package's stands in for it. #}
{% macro table_schema(table) %}
    {% if not execute %}
        {{ return({'columns': {}, 'config': {'meta': {'key': []}}}) }}
    {% endif %}
    {{ return(graph.nodes.get('seed.ratefiling.' ~ table) or graph.nodes.get('seed.' ~ project_name ~ '.' ~ table)) }}
{% endmacro %}


{#
    A team's project switches off seeds/inputs, and one made by an earlier release has no seed for a later table.
    So those lie in seeds/added, and stay on: ref() prefers the team's seed, and otherwise finds this one, with no rows.
#}
{% macro is_stand_in(node) %}
    {{ return(project_name != 'ratefiling' and node.resource_type == 'seed' and node.fqn[:2] == ['ratefiling', 'added']) }}
{% endmacro %}


{# A row's key in words, such as "triangle premium, first_report 1". #}
{% macro row_key(table) -%}
    concat_ws(', ', {% for name in table_schema(table).config.meta.key %}'{{ name }} ' || "{{ name }}", {% endfor %}null)
{%- endmacro %}


{# A number that changes with any cell of a row, whichever filing it belongs to. Blanks don't count. #}
{% macro row_digest(table) -%}
    md5_number_lower(concat_ws(
        chr(31), {% for name in table_schema(table).columns if name != 'filing_id' %}'{{ name }}=' || "{{ name }}", {% endfor %}null
    ))
{%- endmacro %}


{# The section of each table, and whether a filing with that section needs it. #}
{% macro table_sections() -%}
    values
    {%- for table in input_tables() %}
        {%- set meta = table_schema(table).config.meta %}
        ('{{ table }}', '{{ meta.section }}', {{ meta.needed or false }}){{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
