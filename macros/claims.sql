{# Each class book that has claim records, and the filing whose file holds them. #}
{% macro claim_sources() -%}
    select filing_id, source_filing_id from {{ ref('stg_table_sources') }}
    semi join {{ ref('stg_class_book') }} using (filing_id)
    where table_name = 'claims'
{%- endmacro %}


{# A claim's class and injury type as the seeds spell them. Kept out of int_claims, where it would run on every record. #}
{% macro claim_keywords() -%}
    trim(class_code) as class_code,
    {{ injury_keyword() }} as injury_type
{%- endmacro %}


{% macro injury_keyword() -%}
    lower(regexp_replace(trim(injury_type), '[ _-]+', '_', 'g'))
{%- endmacro %}


{# 48 bits of an id's hash. Two ids seldom share them, so they find the few that need comparing. #}
{% macro fingerprint(id) -%}
    (hash({{ id }}) >> 16)
{%- endmacro %}


{#
    The fingerprints that occur more than once, and `also` if it occurs at all.
    On millions of values, sorting is quicker and smaller than grouping, and
    quickest on a key of two parts that together fit one machine word.
#}
{% macro repeated(id, records, also='null::ubigint') -%}
    select high::ubigint * 65536 + low as value from (
        select high, low, lag(high) over () as previous_high, lag(low) over () as previous_low
        from (
            select (value >> 16)::uinteger as high, (value & 65535)::usmallint as low
            from (select {{ fingerprint(id) }} as value from {{ records }})
            order by high, low
        )
    )
    where (high = previous_high and low = previous_low) or (high = ({{ also }} >> 16) and low = ({{ also }} & 65535))
{%- endmacro %}
