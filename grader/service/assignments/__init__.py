"""Problem sets and their rules."""
