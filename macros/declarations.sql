{# The models whose YAML declares figures, by stage and in the order of the calculation. dbt needs the names while it parses. #}
{% macro figure_models() %}
    {{ return({
        'development': [
            'int_call_ratios', 'int_development_ratios', 'int_recent_averages', 'int_curve_coefficients',
            'int_selected_link_ratios', 'int_tail_factors', 'int_cumulative_factors', 'int_standard_errors',
        ],
        'on_level': ['int_level_indexes', 'int_on_level_factors'],
        'loss_ratios': [
            'int_premiums', 'int_reported_losses', 'int_cape_cod_ratios', 'int_expected_losses', 'int_ultimate_losses',
            'int_loss_ratios', 'int_normalized_frequencies', 'int_severity_ratios',
        ],
        'trend': ['int_base_trends', 'int_trend_periods', 'int_trend_factors', 'int_trended_loss_ratios'],
        'indication': [
            'int_average_loss_ratios', 'int_expense_provisions', 'int_experience_changes', 'int_complements',
            'int_weighted_changes', 'int_stepped_changes', 'int_indicated_changes',
            'int_collectible_ratios', 'int_collectible_changes', 'int_manual_changes',
        ],
        'profit': ['int_profit_provisions', 'int_owner_flows'],
        'rating_values': [
            'int_assessment_rates', 'int_assessment_loads', 'int_expected_loss_laws', 'int_expected_loss_trends',
            'int_expense_allowances', 'int_expected_loss_factors', 'int_tax_multipliers', 'int_retro_factors',
        ],
        'class_rates': [
            'int_statewide_payrolls', 'int_statewide_pure_premiums', 'int_statewide_losses', 'int_average_costs',
            'int_credibility_standards', 'int_claim_limits', 'int_credibility_thresholds', 'int_class_years',
            'int_class_exposures', 'int_class_categories', 'int_on_level_pure_premiums', 'int_test_corrections',
            'int_class_credibilities', 'int_pure_premiums', 'int_total_pure_premiums', 'int_pure_premium_corrections',
            'int_class_books', 'int_composite_multipliers', 'int_class_rates', 'int_class_balance',
        ],
        'company': ['int_company_multipliers', 'int_company_rates', 'int_book_impacts'],
    }) }}
{% endmacro %}


{# The declarations of a model's figures, each with its column's name. docs/declarations.md says what they hold. #}
{% macro figures_in(model_name) %}
    {% set found = [] %}
    {% for column in (graph.nodes['model.ratefiling.' ~ model_name].columns.values() if execute else []) %}
        {% if 'label' in column.config.meta or 'quantity' in column.config.meta %}
            {% do found.append(dict({'column': column.name, 'quantity': column.name, 'keys': {}}, **column.config.meta)) %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{# What many models ask for and one can read for all: `graph` is the one thing that they share during a run. #}
{% macro read_once(name, read) %}
    {% if execute and 'ratefiling_' ~ name not in graph %}
        {% do graph.update({'ratefiling_' ~ name: read()}) %}
    {% endif %}
    {{ return(graph['ratefiling_' ~ name] if execute else {}) }}
{% endmacro %}


{% macro all_figures() %}
    {{ return(read_once('figures', read_figures)) }}
{% endmacro %}


{% macro read_figures() %}
    {% set found = [] %}
    {% for stage, models in figure_models().items() %}
        {% for model_name in models %}
            {% for figure in figures_in(model_name) %}
                {% do found.append(dict(figure, stage=stage)) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{% macro metas_named(name) %}
    {{ return(read_once('metas', read_metas).get(name, [])) }}
{% endmacro %}


{% macro read_metas() %}
    {% set found = {} %}
    {% for key, node in graph.nodes.items() if key.startswith('model.ratefiling.int_') %}
        {% for column in node['columns'].values() | selectattr('config.meta') %}
            {% do found.setdefault(column['name'], []).append(column['config']['meta']) %}
        {% endfor %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{# The one declaration that has this name and this entry, such as rounding. #}
{% macro declaration_of(name, entry) %}
    {% if not execute %}
        {{ return({'rounding': {}, 'keys': {}, 'quantity': name}) }}
    {% endif %}
    {% set found = metas_named(name) | selectattr(entry, 'defined') | list %}
    {% if found | length != 1 %}
        {{ exceptions.raise_compiler_error(found | length ~ ' columns named ' ~ name ~ ' declare ' ~ entry ~ '; one must.') }}
    {% endif %}
    {{ return(dict({'quantity': name, 'keys': {}}, **found[0])) }}
{% endmacro %}


{# The quantities that the table rounding or selections may name. #}
{% macro quantities_for(table) %}
    {% set names = [] %}
    {% for figure in all_figures() %}
        {% if table == 'selections' and 'selectable' in figure %}
            {% do names.append(figure.quantity) %}
        {% elif table == 'rounding' and 'by' in figure.get('rounding', {}) %}
            {% do names.append(rounding_rule(figure).name) %}
        {% endif %}
    {% endfor %}
    {{ return(names | sort) }}
{% endmacro %}
