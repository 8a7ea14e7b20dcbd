"""Reads typed answers, judges them, and names the mistake behind a wrong one."""

from grader.marking.diagnosis.advice import MISTAKES
from grader.marking.diagnosis.classmates import other_variant
from grader.marking.marks import Mark, mark
from grader.marking.reading import NONE_OF_THEM, InvalidAnswer, Reading, read_answer

__all__ = [
    "MISTAKES",
    "NONE_OF_THEM",
    "InvalidAnswer",
    "Mark",
    "Reading",
    "mark",
    "other_variant",
    "read_answer",
]
