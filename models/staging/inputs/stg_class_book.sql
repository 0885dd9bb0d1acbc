{{ staged('class_book') }}
