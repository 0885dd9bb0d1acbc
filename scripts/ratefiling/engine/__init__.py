"""Computes filings by running the dbt project."""
