{{ staged('trend_breaks') }}
