"""Marking an assignment's stored answers again, after a fix to a problem or a tolerance."""
