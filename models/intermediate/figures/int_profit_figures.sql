{{ figures_of('profit') }}
