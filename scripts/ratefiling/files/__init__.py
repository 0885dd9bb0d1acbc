"""Users' files: reading and checking them, writing them, and a team's project."""
