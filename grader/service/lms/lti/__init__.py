"""LTI 1.3: people arrive from an LMS, its roster is followed, and scores go back to it."""
