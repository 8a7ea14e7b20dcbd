"""Worked solutions and hints, derived from a problem's model."""

from grader.solutions.page import hints, solution_html, solution_page
from grader.solutions.proof import solution_faults
from grader.solutions.styles import SOLUTION_CSS

__all__ = ["SOLUTION_CSS", "hints", "solution_faults", "solution_html", "solution_page"]
