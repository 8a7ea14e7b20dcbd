"""Free bodies and their equations: which to use, in what order, and how each is written."""
