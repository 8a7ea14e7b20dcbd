"""What students are given, what they send, and what it earns."""
