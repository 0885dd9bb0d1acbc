"""Filings made in memory from another: the alternatives of a review, the steps of a walk, and --set."""
