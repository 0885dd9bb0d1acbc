{{ figures_of('rating_values') }}
