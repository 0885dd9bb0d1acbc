{{ staged('law_adjustments') }}
