{{ staged('premium_discounts') }}
