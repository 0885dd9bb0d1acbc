{{ staged('tax_multiplier') }}
