-- Where did the actuary's selection depart furthest from what the data gave?
select
    figures.filing_id,
    glossary.label,
    figures.segment,
    figures.year,
    figures.item,
    figures.unselected_value as computed,
    figures.value as selected,
    figures.value / nullif(figures.unselected_value, 0) - 1 as departure
from {{ ref('figures') }} as figures
inner join {{ ref('glossary') }} as glossary using (quantity)
where figures.is_selected and figures.unselected_value is not null
order by abs(departure) desc
