"""The pages of `ratefiling serve`. They turn clicks into the settings of --set, and show the exhibits."""
