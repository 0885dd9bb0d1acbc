{{ staged('developed_claims') }}
