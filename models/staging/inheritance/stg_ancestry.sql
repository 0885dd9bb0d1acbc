{% set chosen = quoted_list(chosen_filings()) %}

with recursive filings as (
    select
        filing_id,
        min(based_on) as based_on,
        min(seed_row) as seed_row,
        {{ words('min(without)') }} as dropped
    from {{ ref('filing') }}
    where filing_id is not null
    group by filing_id
),

wanted as (
    {% if chosen_filings() %}
        -- Stopping here leaves every result table as it was.
        select
            case
                when list_contains(known.ids, chosen.id) then chosen.id
                else error(concat(
                    'There is no filing named "', chosen.id, '". Did you mean ',
                    {{ nearest('chosen.id', 'known.ids') }}, '?'
                ))
            end as filing_id
        from (select distinct unnest({{ chosen }}) as id) as chosen
        cross join (select list(filing_id) as ids from filings) as known
    {% else %}
        select filing_id from filings
        anti join {{ ref('stg_bases_only') }} using (filing_id)
    {% endif %}
),

-- Only its base's figures can show that a selection masks a what-if's change.
starts as (
    select
        filing_id,
        bool_or(is_wanted) as is_wanted
    from (
        select filing_id, true as is_wanted from wanted
        union all
        select based_on, false from filings
        semi join wanted using (filing_id)
    ) as filings_and_bases
    group by filing_id
),

ancestry as (
    select
        starts.is_wanted,
        filings.filing_id,
        filings.filing_id as ancestor_id,
        filings.based_on,
        filings.seed_row,
        filings.dropped,
        []::varchar[] as dropped_below,
        [filings.filing_id] as lineage
    from filings
    inner join starts on filings.filing_id = starts.filing_id

    union all

    select
        ancestry.is_wanted,
        ancestry.filing_id,
        parent.filing_id as ancestor_id,
        parent.based_on,
        parent.seed_row,
        parent.dropped,
        ancestry.dropped_below || ancestry.dropped as dropped_below,
        list_append(ancestry.lineage, parent.filing_id) as lineage
    from ancestry
    inner join filings as parent on ancestry.based_on = parent.filing_id
    where not list_contains(ancestry.lineage, parent.filing_id)
)

select
    filing_id,
    ancestor_id,
    based_on,
    seed_row,
    dropped,
    dropped_below,
    lineage,
    is_wanted,
    len(lineage) - 1 as generation
from ancestry
left join (select distinct filing_id as ancestor_id, true as has_selections from {{ ref('selections') }}) using (ancestor_id)
qualify is_wanted or bool_or(has_selections) over (partition by filing_id)
