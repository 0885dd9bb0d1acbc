{{ staged('translation_factors') }}
