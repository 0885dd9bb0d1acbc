{{ figures_of('on_level') }}
