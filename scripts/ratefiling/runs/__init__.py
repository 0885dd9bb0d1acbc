"""A run, from a finished build to its folder of results."""
