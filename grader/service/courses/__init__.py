"""Courses, who is in them, and the record of what was changed."""
