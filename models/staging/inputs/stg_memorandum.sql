{{ staged('memorandum') }}
