"""People who can log in, and their sessions."""
