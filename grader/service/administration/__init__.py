"""The pages of the site's administrators: accounts, courses and personal data."""
