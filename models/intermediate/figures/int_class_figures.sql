{{ figures_of('class_rates') }}
