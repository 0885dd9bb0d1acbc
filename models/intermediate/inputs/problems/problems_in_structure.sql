with tables (table_name, section, is_needed) as (
    {{ table_sections() }}
    union all
    values ('claims', 'class_rates', false)
),

-- The table whose presence switches a section on.
sections (section, heading_table) as (
    values ('indication', 'indication'), ('class_rates', 'class_book'), ('company', 'company_rating')
),

companions (table_name, companion) as (
    values
    ('collectible_premium', 'industry_groups'),
    ('experience_rating_factors', 'industry_groups'),
    ('experience_rating_factors', 'indication'),
    ('tax_multiplier', 'indication'),
    ('claims', 'translation_factors'),
    ('claims', 'hazard_groups')
),

filings as (
    select
        filing_id,
        list(table_name) as given,
        list(table_name) filter (where source_filing_id = filing_id) as own
    from {{ ref('stg_inherited_tables') }}
    group by filing_id
),

section_tables as (
    select * from filings
    cross join tables
    inner join sections using (section)
)

select
    filing_id,
    {{ problem('missing_table', '{table_name}',
        'The table is missing or has no rows, and a filing with {heading_table} needs it.', 'Add it.') }}
from section_tables
where is_needed and list_contains(given, heading_table) and not list_contains(given, table_name)

union all

select
    filing_id,
    {{ problem('missing_table', '{heading_table}',
        "The table is missing or has no rows, so these go unused: {string_agg(table_name, ', ')}.", 'Add it, or remove them.') }}
from section_tables
where list_contains(own, table_name) and not list_contains(given, heading_table)
group by filing_id, heading_table

union all

select
    filings.filing_id,
    {{ problem('missing_table', '{companions.companion}',
        'The table is missing or has no rows, and {companions.table_name} needs it.',
        'Add it, or leave {companions.table_name} out too.') }}
from filings
cross join companions
where
    list_contains(filings.given, companions.table_name)
    and not list_contains(filings.given, companions.companion)
    -- A what-if that drops the indication may leave the rest behind.
    and (list_contains(filings.given, 'indication') or list_contains(filings.own, companions.table_name))

union all

select
    filing_id,
    {{ problem('nothing_to_compute', 'indication', 'The filing has nothing to compute.',
        'Add an indication, a class_book or a company_rating, or set based_on.') }}
from filings
where
    not list_has_any(given, ['indication', 'class_book', 'company_rating', 'assessments'])
    and not list_has_all(given, ['excess_loss_factors', 'retro_development'])
