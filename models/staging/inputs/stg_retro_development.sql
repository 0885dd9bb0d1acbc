{{ staged('retro_development') }}
