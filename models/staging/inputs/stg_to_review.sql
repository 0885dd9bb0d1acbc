{{ staged('to_review') }}
