"""Text to an expression tree."""

import re

from grader.problems.expressions.functions import FUNCTIONS
from grader.problems.expressions.tree import (
    AXES,
    BINDING,
    Call,
    Component,
    Conditional,
    Infix,
    Name,
    Node,
    Number,
    Prefix,
    VectorOf,
)
from grader.problems.expressions.values import ARITHMETIC, COMPARISONS, ExpressionError

LONGEST = 500
DEEPEST = 30
KEYWORDS = frozenset({"if", "else", "and", "or", "not"})
NAME = re.compile(r"[^\W\d]\w*")

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|{NAME.pattern}|\*\*|[<>=!]=|\S")
_SPELLINGS = {"^": "**", "−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">="}
_INFIX = {*ARITHMETIC, *COMPARISONS, "and", "or", "if"}
_END = ""


def parse_expression(text: str) -> Node:
    if len(text) > LONGEST:
        raise ExpressionError(f"An expression may be at most {LONGEST} characters long.")
    if _NUMBER.fullmatch(text):
        return Number(text)
    parser = _Parser(text)
    tree = parser.expression()
    parser.expect(_END)
    return tree


class _Parser:
    def __init__(self, text: str) -> None:
        tokens = [_SPELLINGS.get(token, token) for token in _TOKEN.findall(text)]
        self._waiting = [_END, *reversed(tokens)]
        self._depth = 0

    def expression(self, weakest: int = 0) -> Node:
        """The longest expression whose operators all bind more tightly than `weakest`."""
        left = self._operand()
        compared: Node | None = None
        while (operator := self._waiting[-1]) in _INFIX and BINDING[operator] > weakest:
            self._waiting.pop()
            if operator == "if":
                test = self.expression(BINDING["if"])
                self.expect("else")
                left = Conditional("if", (left, test, self._nested()))
            elif operator == "**":
                left = Infix("**", (left, self._nested(BINDING["negate"])))
            else:
                right = self.expression(BINDING[operator])
                if operator in COMPARISONS and compared is not None:
                    left = Infix("and", (left, Infix(operator, (compared, right))))
                else:
                    left = Infix(operator, (left, right))
                compared = right if operator in COMPARISONS else None
                # A chain repeats its middle terms, and nested chains would double without end.
                if compared is not None and self._waiting[-1] in COMPARISONS:
                    _refuse_comparison_in(compared)
        return left

    def expect(self, token: str) -> None:
        found = self._waiting[-1]
        if found == token:
            self._waiting.pop()
        elif found == _END:
            raise ExpressionError(f"A '{token}' is missing.")
        elif found == "=":
            raise ExpressionError("Write '==' to compare two values.")
        elif found == "(" or NAME.fullmatch(found) or _NUMBER.fullmatch(found):
            raise ExpressionError(f"An operator such as '*' is missing before '{found}'.")
        else:
            raise ExpressionError(f"'{found}' is out of place.")

    def _nested(self, weakest: int = 0) -> Node:
        self._depth += 1
        if self._depth > DEEPEST:
            raise ExpressionError(f"An expression may be nested at most {DEEPEST} deep.")
        tree = self.expression(weakest)
        self._depth -= 1
        return tree

    def _accept(self, token: str) -> bool:
        if self._waiting[-1] != token:
            return False
        self._waiting.pop()
        return True

    def _operand(self) -> Node:
        if self._accept("-"):
            return Prefix("negate", (self._nested(BINDING["negate"]),))
        if self._accept("+"):
            return self._nested(BINDING["negate"])
        if self._accept("not"):
            return Prefix("not", (self._nested(BINDING["not"]),))
        tree = self._atom()
        while not isinstance(tree, Number | Component) and self._accept("."):
            if self._waiting[-1] not in tuple(AXES):
                raise ExpressionError("A vector's components are .x, .y and .z.")
            tree = Component(self._waiting.pop(), (tree,))
        return tree

    def _atom(self) -> Node:
        if self._waiting[-1] == _END:
            raise ExpressionError("A value is missing at the end.")
        token = self._waiting.pop()
        if _NUMBER.fullmatch(token):
            return Number(token)
        if token == "(":
            tree = self._nested()
            self.expect(")")
            return tree
        if token == "[":
            return vector_of(self._items("]"))
        if token in KEYWORDS or not NAME.fullmatch(token):
            raise ExpressionError(f"'{token}' is out of place.")
        return _call(token, self._items(")")) if self._accept("(") else Name(token)

    def _items(self, closing: str) -> tuple[Node, ...]:
        if self._accept(closing):
            return ()
        items = [self._nested()]
        while self._accept(","):
            items.append(self._nested())
        self.expect(closing)
        return tuple(items)


def vector_of(components: tuple[Node, ...]) -> Node:
    if len(components) not in (2, 3):
        raise ExpressionError(f"A vector has two or three components, not {len(components)}.")
    return VectorOf("vector", components)


def _call(name: str, arguments: tuple[Node, ...]) -> Node:
    function = FUNCTIONS.get(name)
    if function and not function.fewest <= len(arguments) <= function.most:
        needed = f"{function.fewest} value{'s' if function.fewest > 1 else ''}"
        raise ExpressionError(f"{name}() takes {needed}, not {len(arguments)}.")
    return Call(name, arguments)


def _refuse_comparison_in(term: Node) -> None:
    if any(node.label in COMPARISONS for node in term.walk()):
        raise ExpressionError("The middle of a chained comparison cannot hold a comparison.")
