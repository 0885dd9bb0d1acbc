{{ staged('company_expenses') }}
