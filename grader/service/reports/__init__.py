"""What to teach next: how a class is doing, which mistakes it makes, and who needs a word."""
