select
    quantity,
    stage,
    label,
    unit,
    display_decimals,
    formula
from {{ ref('quantities') }}
