"""Reading, checking and writing filings as users keep them."""
