{# A formula that only names a step stands for that step's cases. #}
{% macro cases_of(declared) %}
    {% set found = [] %}
    {% for case in declared.get('cases', [{}]) %}
        {% set case = dict(declared, **case) %}
        {% set steps = metas_named(case.get('formula', '')) | rejectattr('label') | rejectattr('quantity') | list %}
        {% do found.extend(cases_of(steps[0]) if steps | length == 1 and 'says' not in case else [case]) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{# A row for each quantity and case of its formula. #}
{% macro declared_cases() %}
    {% set rows = [] %}
    {% for figure in all_figures() %}
        {% set rule = rounding_rule(figure) if 'rounding' in figure else {} %}
        {% for quantity, label in (figure.label if figure.label is mapping else {figure.quantity: figure.get('label')}).items() %}
            {% for case in cases_of(figure) %}
                {% do rows.append({
                    'quantity': quantity, 'stage': figure.stage, 'label': label, 'unit': figure.get('unit'),
                    'places': rule.get('places'), 'condition': case.get('when'), 'formula': case.get('formula'),
                    'says': case.get('says'), 'rounding': rule.get('places', rule.get('name')), 'cites': case.get('cites', []),
                }) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
    {{ return(rows) }}
{% endmacro %}
