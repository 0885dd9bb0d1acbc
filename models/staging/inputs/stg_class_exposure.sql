{{ staged('class_exposure') }}
