packages:
  # A link to the installed package. `ratefiling init .` makes it again after a clone or an upgrade.
  - local: .ratefiling
