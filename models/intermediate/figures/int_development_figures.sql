{{ figures_of('development') }}
