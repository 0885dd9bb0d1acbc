{{ staged('call_data') }}
