"""A filing in memory, the schema of its tables, what it inherits, and its problems."""
