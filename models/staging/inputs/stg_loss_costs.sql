{{ staged('loss_costs') }}
