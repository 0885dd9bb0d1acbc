{{ staged('credibility_standards') }}
