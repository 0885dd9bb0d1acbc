{{ staged('blended_filings') }}
