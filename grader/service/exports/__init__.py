"""The gradebook as a file: for a spreadsheet, or for an LMS to import."""
