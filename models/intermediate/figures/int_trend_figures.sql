{{ figures_of('trend') }}
