"""A team's own project: setting it up, and changing its seeds."""
