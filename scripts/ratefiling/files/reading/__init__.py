"""Reading and checking filings as users keep them."""
