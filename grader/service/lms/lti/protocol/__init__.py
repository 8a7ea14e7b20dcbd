"""The tool's side of LTI 1.3, as plain values and functions: no Flask and no database."""
