{{ staged('class_adjustments') }}
