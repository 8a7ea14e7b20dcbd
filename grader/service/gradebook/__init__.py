"""The scores of a whole class."""
