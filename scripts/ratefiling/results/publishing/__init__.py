"""Handing results over: the results file, Parquet files and PostgreSQL."""
