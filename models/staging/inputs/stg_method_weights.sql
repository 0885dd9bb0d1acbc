{{ staged('method_weights') }}
