{#
    The rows of a seed that break a rule of its YAML. The Great Expectations
    suites come from the same rules.
#}
{% macro table_problems(table) -%}
    {%- set schema = table_schema(table) -%}
    {%- set key = ['filing_id'] + schema.config.meta.key -%}
    {%- set rules = [] -%}
    {%- for column in schema.columns.values() %}{% do rules.extend(cell_rules(column.name, column.config.meta)) %}{% endfor -%}
    select
        filing_id,
        '{{ table }}' as table_name,
        seed_row,
        unnest(coalesce(
            list_transform(unreadable, lambda cell: {
                'rule': 'unreadable_cell',
                'cause': cell.column_name || ' is ' || cell.value || ', which is not of the column''s type.',
                'remedy': 'Write a plain number, a date as YYYY-MM-DD, or true or false.'
            }),
            list_filter([
                {%- for rule, is_broken, cause, remedy in rules %}
                case when {{ is_broken }} then {'rule': '{{ rule }}', 'cause': {{ cause }}, 'remedy': {{ remedy }} } end,
                {%- endfor %}
                null::struct(rule varchar, cause varchar, remedy varchar)
            ], lambda problem: problem is not null)
        ), recursive := true)
    from {{ ref(table) }}
    where unreadable is not null{% for rule in rules %} or {{ rule[1] }}{% endfor %}
    union all
    select
        filing_id,
        '{{ table }}',
        max(seed_row),
        'repeated_key',
        {% if key | length > 1 -%}
        concat('The key is repeated: ', count(*), ' rows have it.'),
        {%- else -%}
        concat('The table has ', count(*), ' rows; it takes one.'),
        {%- endif %}
        'Delete a row only if it is a copy. If both apply, make one of them: multiply factors, and add amounts.'
    from {{ ref(table) }}
    where unreadable is null
    group by {{ key | map('tojson') | join(', ') }}
    having count(*) > 1
{%- endmacro %}


{# For each of a column's rules: its name, then SQL for whether it is broken, the cause and the remedy. #}
{% macro cell_rules(name, meta) %}
    {% set cell, rules = '"' ~ name ~ '"', [] %}
    {% set found = quoted(name ~ ' is ') ~ ' || ' ~ cell ~ ' || ' %}
    {% set keywords = quantities_for(meta.keywords_from) if meta.keywords_from else meta.keywords %}
    {% set hint = {
        'factor': 'Write a factor, not a percent: 1.05 for +5%, 0.97 for -3%.',
        'share': 'Write a share, not a percent: 0.05 for 5%.',
    }.get(meta.unit, 'Correct the value.') %}
    {% if meta.required %}
        {% do rules.append(['blank_cell', cell ~ ' is null', quoted(name ~ ' is blank.'), quoted('Fill it in.')]) %}
    {% endif %}
    {% if keywords %}
        {% do rules.append([
            'unknown_keyword', cell ~ " not in ('" ~ keywords | join("', '") ~ "')",
            found ~ quoted(', which is not one of its keywords.'),
            "'Did you mean ' || " ~ nearest(cell, quoted_list(keywords)) ~ " || '?'",
        ]) %}
    {% endif %}
    {% if meta.pattern %}
        {% do rules.append([
            'wrong_form', 'not regexp_matches(' ~ cell ~ ', ' ~ quoted(meta.pattern) ~ ')',
            found ~ quoted(', which is not of the right form.'), quoted('Write ' ~ meta.expects ~ '.'),
        ]) %}
    {% endif %}
    {% for bound, breaks, words in [
        ('min', '<', 'at least'), ('above', '<=', 'above'), ('max', '>', 'at most'), ('below', '>=', 'below')
    ] if bound in meta %}
        {% do rules.append([
            'out_of_range', cell ~ ' ' ~ breaks ~ ' ' ~ meta[bound],
            found ~ quoted('; it must be ' ~ words ~ ' ' ~ meta[bound] ~ '.'), quoted(hint),
        ]) %}
    {% endfor %}
    {{ return(rules) }}
{% endmacro %}
