{{ staged('trends') }}
