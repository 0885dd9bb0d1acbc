select
    unnest(from_json(declared, '[{
        "quantity": "varchar", "stage": "varchar", "label": "varchar", "unit": "varchar", "places": "varchar",
        "condition": "varchar", "formula": "varchar", "says": "varchar", "rounding": "varchar", "cites": "varchar[]"
    }]'), max_depth := 2),
    generate_subscripts(json_extract(declared, '$[*]'), 1)::integer as case_number
from (select {{ quoted(tojson(declared_cases())) }} as declared)
