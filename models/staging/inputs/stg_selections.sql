{{ staged('selections') }}
