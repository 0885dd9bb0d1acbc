{{ staged('indication') }}
