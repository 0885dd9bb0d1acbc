{{ staged('credibility') }}
