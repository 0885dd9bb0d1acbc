{{ staged('company_rating') }}
