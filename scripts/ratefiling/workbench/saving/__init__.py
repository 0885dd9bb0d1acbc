"""Makes a workbench's changes the filing."""
