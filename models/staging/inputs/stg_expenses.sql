{{ staged('expenses') }}
