{{ staged('rounding') }}
