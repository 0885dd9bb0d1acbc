{{ staged('tails') }}
