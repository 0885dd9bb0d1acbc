{{ staged('level_portions') }}
