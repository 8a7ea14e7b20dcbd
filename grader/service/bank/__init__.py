"""The problems that an instructor can assign, each as immutable versions."""
