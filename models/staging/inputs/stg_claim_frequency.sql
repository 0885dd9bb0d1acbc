{{ staged('claim_frequency') }}
