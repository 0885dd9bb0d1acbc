select
    quantity,
    case_number,
    coalesce(condition, '') as condition,
    coalesce(formula, says) as formula,
    coalesce(rounding, '') as rounding,
    array_to_string(cites, '; ') as cites
from {{ ref('int_declarations') }}
