{{ staged('filing') }}
