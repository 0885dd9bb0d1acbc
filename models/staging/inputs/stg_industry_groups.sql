{{ staged('industry_groups') }}
