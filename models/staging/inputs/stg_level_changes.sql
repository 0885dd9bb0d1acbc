{{ staged('level_changes') }}
