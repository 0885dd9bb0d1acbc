{{ staged('cash_patterns') }}
