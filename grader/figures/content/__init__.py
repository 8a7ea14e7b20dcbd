"""What a figure tells and what it keeps back, decided once for the drawing and the words."""
