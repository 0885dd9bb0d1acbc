"""Numbers, words and names as text. Nothing here knows of filings."""
