{{ staged('class_losses') }}
