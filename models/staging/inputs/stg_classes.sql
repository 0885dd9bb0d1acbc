{{ staged('classes') }}
