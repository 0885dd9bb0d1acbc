{{ staged('class_history') }}
