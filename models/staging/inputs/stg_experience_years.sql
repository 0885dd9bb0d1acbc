{{ staged('experience_years') }}
