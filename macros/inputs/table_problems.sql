{#
    The rows of a seed that break a rule of its YAML. The Great Expectations
    suites come from the same rules.
#}
{% macro table_problems(table) -%}
    {%- set schema = table_schema(table) -%}
    {%- set key = ['filing_id'] + schema.config.meta.key -%}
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
                {%- for column in schema.columns.values() %}{{ cell_problems(column.name, column.config.meta) }}{% endfor %}
                null::struct(rule varchar, cause varchar, remedy varchar)
            ], lambda problem: problem is not null)
        ), recursive := true)
    from {{ ref(table) }}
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


{% macro cell_problems(name, rules) -%}
    {%- set cell = '"' ~ name ~ '"' -%}
    {%- set found = "'" ~ name ~ " is ' || " ~ cell ~ " || " -%}
    {%- set hints = {
        'factor': 'Write a factor, not a percent: 1.05 for +5%, 0.97 for -3%.',
        'share': 'Write a share, not a percent: 0.05 for 5%.',
    } -%}
    {%- if rules.required %}
    case when {{ cell }} is null then {'rule': 'blank_cell', 'cause': '{{ name }} is blank.', 'remedy': 'Fill it in.'} end,
    {%- endif -%}
    {%- set keywords = quantities_for(rules.keywords_from) if rules.keywords_from else rules.keywords -%}
    {%- if keywords %}
    case when {{ cell }} not in ('{{ keywords | join("', '") }}') then {
        'rule': 'unknown_keyword',
        'cause': {{ found }}', which is not one of its keywords.',
        'remedy': 'Did you mean ' || {{ nearest(cell, quoted_list(keywords)) }} || '?'
    } end,
    {%- endif -%}
    {%- if rules.pattern %}
    case when not regexp_matches({{ cell }}, {{ quoted(rules.pattern) }}) then {
        'rule': 'wrong_form',
        'cause': {{ found }}', which is not of the right form.', 'remedy': {{ quoted('Write ' ~ rules.expects ~ '.') }}
    } end,
    {%- endif -%}
    {%- for rule, breaks, bound in [
        ('min', '<', 'at least'), ('above', '<=', 'above'), ('max', '>', 'at most'), ('below', '>=', 'below')
    ] if rule in rules %}
    case when {{ cell }} {{ breaks }} {{ rules[rule] }} then {
        'rule': 'out_of_range',
        'cause': {{ found }}'; it must be {{ bound }} {{ rules[rule] }}.',
        'remedy': '{{ hints.get(rules.unit, "Correct the value.") }}'
    } end,
    {%- endfor -%}
{%- endmacro %}
