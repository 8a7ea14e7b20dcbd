"""Parsed expressions. Each node gives its value, and prints back as text that parses the same."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from grader.problems.expressions.functions import CONSTANTS, FUNCTIONS
from grader.problems.expressions.values import (
    ARITHMETIC,
    COMPARISONS,
    ExpressionError,
    Scope,
    Value,
    as_number,
    as_vector,
    multiply,
)

# How tightly each operator binds.
BINDING = {
    "if": 1,
    "or": 2,
    "and": 3,
    "not": 4,
    **dict.fromkeys(COMPARISONS, 5),
    "+": 6,
    "-": 6,
    "*": 7,
    "/": 7,
    "negate": 8,
    "**": 9,
    "atom": 10,
}
AXES = "xyz"


@dataclass(frozen=True, slots=True)
class Node(ABC):
    """`label` is the node's number, name, operator, axis or function."""

    label: str
    parts: tuple["Node", ...] = ()

    @abstractmethod
    def evaluate(self, scope: Scope) -> Value: ...

    @abstractmethod
    def __str__(self) -> str: ...

    def value(self, scope: Scope) -> Value:
        """Like `evaluate`, but never infinite or undefined."""
        result = self.evaluate(scope)
        if not math.isfinite(sum(result) if isinstance(result, tuple) else result):
            raise ExpressionError("This is too large to be a number.")
        return result

    @property
    def binding(self) -> int:
        return BINDING["atom"]

    def within(self, binding: int) -> str:
        return f"({self})" if self.binding < binding else str(self)

    def walk(self) -> Iterator["Node"]:
        waiting: list[Node] = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += reversed(node.parts)

    def rewritten(self, change: Callable[["Node"], "Node"]) -> "Node":
        """The tree with `change` applied to each node, leaves first."""
        return change(replace(self, parts=tuple([part.rewritten(change) for part in self.parts])))


class Number(Node):
    def evaluate(self, scope: Scope) -> Value:
        return float(self.label)

    def __str__(self) -> str:
        return self.label


class Name(Node):
    def evaluate(self, scope: Scope) -> Value:
        try:
            return scope.values[self.label]
        except KeyError:
            if self.label in CONSTANTS:
                return CONSTANTS[self.label]
            raise ExpressionError(f"'{self.label}' has no value here.") from None

    def __str__(self) -> str:
        return self.label


class VectorOf(Node):
    def evaluate(self, scope: Scope) -> Value:
        if len(self.parts) == 2:
            x, y = self.parts
            return (as_number(x.evaluate(scope)), as_number(y.evaluate(scope)))
        return tuple([as_number(part.evaluate(scope)) for part in self.parts])

    def __str__(self) -> str:
        return f"[{', '.join(map(str, self.parts))}]"


class Component(Node):
    def evaluate(self, scope: Scope) -> Value:
        vector = as_vector(self.parts[0].evaluate(scope))
        if AXES.index(self.label) >= len(vector):
            raise ExpressionError("A vector in the plane has no .z component.")
        return vector[AXES.index(self.label)]

    def __str__(self) -> str:
        return f"{self.parts[0].within(BINDING['atom'])}.{self.label}"


class Call(Node):
    """A mathematical function, or a query that the scope answers from the solved structure."""

    def evaluate(self, scope: Scope) -> Value:
        function = FUNCTIONS.get(self.label)
        if function is None:
            if scope.query is None:
                raise ExpressionError(f"{self.label}() cannot be used here.")
            return scope.query(self, scope)
        arguments = [part.evaluate(scope) for part in self.parts]
        try:
            return function.apply(scope, *arguments)
        except ExpressionError:
            raise
        except (ValueError, ArithmeticError):
            shown = ", ".join(f"{as_number(argument):g}" for argument in arguments)
            raise ExpressionError(f"{self.label}({shown}) has no value.") from None

    def __str__(self) -> str:
        return f"{self.label}({', '.join(map(str, self.parts))})"


class Operation(Node):
    @property
    def binding(self) -> int:
        return BINDING[self.label]


class Prefix(Operation):
    def evaluate(self, scope: Scope) -> Value:
        value = self.parts[0].evaluate(scope)
        return not as_number(value) if self.label == "not" else multiply(value, -1.0)

    def __str__(self) -> str:
        return ("not " if self.label == "not" else "-") + self.parts[0].within(self.binding)


class Infix(Operation):
    def evaluate(self, scope: Scope) -> Value:
        left = self.parts[0].evaluate(scope)
        if self.label in ARITHMETIC:
            return ARITHMETIC[self.label](left, self.parts[1].evaluate(scope))
        if self.label in COMPARISONS:
            right = self.parts[1].evaluate(scope)
            if scope.on_compare and self.label not in ("==", "!="):
                scope.on_compare(as_number(left), as_number(right))
            return COMPARISONS[self.label](left, right)
        if bool(as_number(left)) == (self.label == "or"):
            return self.label == "or"
        return bool(as_number(self.parts[1].evaluate(scope)))

    def __str__(self) -> str:
        groups_leftward = self.label != "**" and self.label not in COMPARISONS
        left = self.parts[0].within(self.binding + (not groups_leftward))
        return f"{left} {self.label} {self.parts[1].within(self.binding + 1)}"


class Conditional(Operation):
    """Its parts are the value if true, the test, and the value otherwise."""

    def evaluate(self, scope: Scope) -> Value:
        return self.parts[0 if as_number(self.parts[1].evaluate(scope)) else 2].evaluate(scope)

    def __str__(self) -> str:
        then, test, otherwise = (part.within(self.binding + 1) for part in self.parts)
        return f"{then} if {test} else {otherwise}"


def negated(node: Node) -> Node:
    if isinstance(node, Prefix) and node.label == "negate":
        return node.parts[0]
    return node if node == Number("0") else Prefix("negate", (node,))
