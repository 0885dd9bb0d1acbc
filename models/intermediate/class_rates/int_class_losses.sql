select * exclude (seed_row) from {{ ref('stg_class_losses') }}
