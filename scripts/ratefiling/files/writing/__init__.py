"""Writing filings for people to fill in: copies, next year's draft and the starter."""
