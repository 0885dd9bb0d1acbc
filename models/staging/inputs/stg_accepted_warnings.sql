{{ staged('accepted_warnings') }}
