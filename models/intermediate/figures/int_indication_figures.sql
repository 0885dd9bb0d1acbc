{{ figures_of('indication') }}
