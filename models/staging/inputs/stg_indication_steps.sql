{{ staged('indication_steps') }}
