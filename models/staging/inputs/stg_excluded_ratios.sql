{{ staged('excluded_ratios') }}
