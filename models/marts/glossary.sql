{# Each pattern, with what is put in its place, takes a formula a step nearer to words. #}
{% set rewordings = [
    ('\s+', ' '), ('\([a-z_]+ := [^()]*\)', ''), (' filter \(where ([^()]|\([^()]*\))*\)', ''),
    ('coalesce\((([^(),]|\([^()]*\))*), [01]\)', '\\1'), ('\\b([a-z_]+)\.(value|factor)\\b', '\\1 \\2'), ('\\b[a-z_]+\.', ''),
    ('power\(([^(),]*), ([^()]*)\)', '\\1 to the power of \\2'), ('\\b(sum|product|avg)\(', '\\1 of ('), ('avg of', 'mean of'),
    ('weighted_avg\(([^(),]*), ([^()]*)\)', 'mean of each \\1, weighted by \\2'),
    ('coalesce\(', 'the first given of ('), ('of \(([a-z_ ]+)\)', 'of each \\1'), ('_', ' '), (' \* ', ' x '),
] %}
{% set words = namespace(sql='formula') %}
{% for pattern, replacement in rewordings %}
    {% set words.sql = 'regexp_replace(' ~ words.sql ~ ', ' ~ quoted(pattern) ~ ', ' ~ quoted(replacement) ~ ", 'g')" %}
{% endfor %}

with worded as (
    select
        *,
        coalesce(says, {{ words.sql }}) as words
    from {{ ref('int_declarations') }}
    qualify case_number = min(case_number) over (partition by quantity, words)
)

select
    quantity,
    min(stage) as stage,
    min(label) as label,
    min(unit) as unit,
    coalesce(max(try_cast(places as integer)), case
        when min(unit) in ('dollars', 'hundreds', 'count', 'exposure') then 0
        when min(unit) in ('credibility', 'rate') then 2
        when min(unit) in ('pure_premium', 'multiplier') then 3
        when min(unit) in ('coefficient', 'cash_flow') then 6
        else 4
    end) as display_decimals,
    string_agg(words, '; or ' order by case_number) as formula
from worded
group by quantity
order by min(case_number)
