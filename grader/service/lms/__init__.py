"""Getting grades into a learning management system, by file and by LTI 1.3."""
