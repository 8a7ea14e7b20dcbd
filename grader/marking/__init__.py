"""Reads typed answers, judges them, and names the mistake behind a wrong one."""

from grader.marking.marks import Mark, mark
from grader.marking.reading import NONE_OF_THEM, InvalidAnswer, Reading, read_answer

__all__ = ["NONE_OF_THEM", "InvalidAnswer", "Mark", "Reading", "mark", "read_answer"]
