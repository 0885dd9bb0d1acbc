select
    filing_id,
    class_code,
    is_payroll,
    exposure_unit,
    {{ exact_sum('exposure') }} as class_exposure,
    class_exposure / exposure_unit as exposure_units,
    {{ exact_sum('if(is_test_year, exposure, 0)') }} / exposure_unit as test_exposure,
    {{ exact_sum('year_losses') }} as class_reported_losses
from {{ ref('int_class_years') }}
group by filing_id, class_code, is_payroll, exposure_unit
