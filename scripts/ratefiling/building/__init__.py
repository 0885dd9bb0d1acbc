"""Building filings with dbt, in a private folder."""
