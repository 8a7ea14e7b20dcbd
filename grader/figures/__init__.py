"""A variant's figure as SVG, and the same figure in words. Neither solves the problem."""

from grader.figures.figure import describe, draw
from grader.figures.styles import FIGURE_CSS

__all__ = ["FIGURE_CSS", "describe", "draw"]
