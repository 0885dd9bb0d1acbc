"""Pure functions, which know nothing of dbt or of files."""
