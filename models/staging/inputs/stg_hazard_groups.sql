{{ staged('hazard_groups') }}
