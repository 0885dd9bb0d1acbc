{{ staged('class_groups') }}
