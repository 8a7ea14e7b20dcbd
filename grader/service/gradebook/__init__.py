"""The scores of a whole class, the work behind each, and the exceptions that staff make."""
