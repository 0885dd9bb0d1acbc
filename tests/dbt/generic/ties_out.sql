{# The printed figures of one stage of the method, so that a failure says where the calculation first parts from the filing. #}
{% test ties_out(model, stage) %}
    {% set of_stage %}select glossary.quantity from {{ ref('glossary') }} as glossary where glossary.stage = '{{ stage }}'{% endset %}
    {{ ratefiling.told_tie_out_failures("status != 'exact' and quantity in (" ~ of_stage ~ ')') }}
{% endtest %}
