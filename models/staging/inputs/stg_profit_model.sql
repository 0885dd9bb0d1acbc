{{ staged('profit_model') }}
