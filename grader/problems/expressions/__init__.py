"""The small expression language of problem files and typed answers. Nothing is run as code."""

from grader.problems.expressions.parser import parse_expression
from grader.problems.expressions.tree import Node
from grader.problems.expressions.values import ExpressionError, Scope, Value

__all__ = ["ExpressionError", "Node", "Scope", "Value", "parse_expression"]
