{{ figures_of('company') }}
