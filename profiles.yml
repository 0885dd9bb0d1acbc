ratefiling:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('RATEFILING_DATABASE', 'ratefiling.duckdb') }}"
      threads: 1
      # The Python models import the package, which need not be installed.
      module_paths: [scripts]
      config_options:
        autoinstall_known_extensions: false
