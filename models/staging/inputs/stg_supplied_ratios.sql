{{ staged('supplied_ratios') }}
