{{ staged('markets') }}
