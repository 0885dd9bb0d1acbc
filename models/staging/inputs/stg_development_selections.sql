{{ staged('development_selections') }}
