"""Randomised, automatically graded homework for engineering statics."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from grader.problems import Problem, ProblemError, Variant, load, parse

__all__ = ["Problem", "ProblemError", "Variant", "load", "parse"]


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that `grader --help` does not wait for NumPy."""
    if name not in __all__:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    from grader import problems

    return getattr(problems, name)
