"""A course's own problems: writing them, uploading them, and checking them before use."""
