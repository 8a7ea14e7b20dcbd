"""Problem files: reading them, drawing variants, and asking the solver for their answers."""

from grader.problems.errors import ProblemError
from grader.problems.problem import Problem, load, parse
from grader.problems.questions import Question, Reference
from grader.problems.source import decode
from grader.problems.variant import Variant

__all__ = ["Problem", "ProblemError", "Question", "Reference", "Variant", "decode", "load", "parse"]
