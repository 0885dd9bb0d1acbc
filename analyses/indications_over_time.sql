-- How has each filer's indication moved from filing to filing, and how much of it was filed?
select
    indications.state,
    indications.filer,
    indications.market,
    indications.effective_date,
    filing_id,
    indications.indicated_change - 1 as indicated,
    indications.filed_change - 1 as filed,
    indications.indicated_change - lag(indications.indicated_change) over (
        partition by indications.state, indications.filer, indications.market order by indications.effective_date
    ) as move_since_last_filing
from {{ ref('rate_indications') }} as indications
inner join {{ ref('filings') }} as filings using (filing_id)
where filings.based_on is null
order by indications.state, indications.filer, indications.market, indications.effective_date
