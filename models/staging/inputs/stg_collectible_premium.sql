{{ staged('collectible_premium') }}
