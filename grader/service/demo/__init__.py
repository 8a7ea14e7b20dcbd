"""A course to try the site on."""
