"""Arithmetic as it is written on paper, put into the expression language and worked out."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from grader.marking.reading.errors import InvalidAnswer, quoted
from grader.marking.reading.numerals import NUMERAL, plain_numeral
from grader.problems.expressions import ExpressionError, Scope, Value, parse_expression

_TRIGONOMETRY = {
    prefix + name: ("a" if prefix else "") + name
    for name in ("sin", "cos", "tan")
    for prefix in ("", "a", "arc")
}
_FUNCTIONS = {"sqrt": "sqrt", "root": "sqrt", "abs": "abs", "exp": "exp", "ln": "log"}
_FUNCTIONS |= _TRIGONOMETRY
_OPERATORS = {"x": "*", "times": "*", "·": "*", "**": "^", "minus": "-", "negative": "-"}
_OPERATORS |= {"plus": "+", "[": "(", "{": "(", "]": ")", "}": ")"}
_OPERATORS |= {sign: sign for sign in "+-*/^()"}
WORDS = frozenset({*_FUNCTIONS, *filter(str.isalpha, _OPERATORS), "pi", "e", "log"})

_MIXED_NUMBER = re.compile(r"([0-9]+) ([0-9]{1,2})/([0-9]{1,2})(?![0-9.,^/])")
_OTHER_TOKEN = re.compile(r"[^\W\d_]+|\*\*|.")
_INVERSE = re.compile(r"(sin|cos|tan) ?\^ ?(?:-1|[({]-1[)}])(?![0-9.])", re.IGNORECASE)
_MARKED_ANGLE = re.compile(
    r"((?:sin|cos|tan) ?\(? ?-?[0-9.,]+) ?(?:°|deg(?:rees?)?)", re.IGNORECASE
)
_TWO_MEANINGS = [
    (re.compile(pattern, re.IGNORECASE), message)
    for pattern, message in [
        (r"^[+-] ?[+-]|^\+ ?/ ?-", "There is more than one sign. Give the number one sign."),
        (r"(?<![0-9.,])0x[0-9]", "Write the number in ordinary decimal digits."),
        (
            r"(?<![0-9.,])[0-9]+·(?!10 ?\^)[0-9]+(?![0-9.,])",
            "A raised dot may be a decimal point or a product. Write 2.5 or 2*5.",
        ),
        (
            r"[0-9] ?e ?\^ ?[({]?[+-]?[0-9]+[)}]?(?![0-9.,]| ?(?:[*/]|pi))",
            "“e^” may mean a power of ten or of e. Write 2e3 or 2*exp(3).",
        ),
        (r"log", "“log” may be to base ten or base e. Write ln, or work it out."),
    ]
]


def holds_trigonometry(text: str) -> bool:
    return bool(re.search("sin|cos|tan", text, re.IGNORECASE))


def holds_pi(text: str) -> bool:
    return bool(re.search("(?<![a-z])pi(?![a-z])", text, re.IGNORECASE))


def without_angle_marks(text: str) -> str:
    """`15 sin 30°` without the degree sign, which would pass for the answer's unit."""
    return _MARKED_ANGLE.sub(r"\1 ", _INVERSE.sub(r"a\1 ", text))


def lone_number(text: str, decimal_mark: str | None) -> float | None:
    """Most answers are one signed number, which needs no parser."""
    is_negative = text.startswith("-")
    if not (found := NUMERAL.fullmatch(text, is_negative)):
        return None
    size = _finite(float(plain_numeral(found, decimal_mark)))
    return -size if is_negative else size


def work_out(text: str, decimal_mark: str | None, axes: Mapping[str, Value] | None = None) -> Value:
    """The value of `text`, in which the names of `axes` stand for unit vectors."""
    if (number := lone_number(text, decimal_mark)) is not None:
        return number
    for pattern, message in _TWO_MEANINGS:
        if pattern.search(text):
            raise InvalidAnswer(message)
    if holds_trigonometry(text) and holds_pi(text):
        raise InvalidAnswer("Here sin, cos and tan work in degrees. Write the angle without π.")
    writer = _Writer(axes or {})
    for token in _tokens(text, decimal_mark):
        writer.add(token)
    try:
        return parse_expression(writer.finish()).value(Scope(writer.axes))
    except ExpressionError as error:
        if axes:
            raise InvalidAnswer(
                "Write each term as a number and then its axis, as in 3i − 4j."
            ) from None
        raise InvalidAnswer(
            f"{quoted(text)} cannot be worked out. {error} Type a number, or arithmetic like 7/2."
        ) from None


def _tokens(text: str, decimal_mark: str | None) -> Iterator[str]:
    position = 0
    while position < len(text):
        if (found := _MIXED_NUMBER.match(text, position)) and int(found[2]) < int(found[3]):
            yield repr(int(found[1]) + int(found[2]) / int(found[3]))
        elif found := NUMERAL.match(text, position):
            yield repr(_finite(float(plain_numeral(found, decimal_mark))))
        elif (found := _OTHER_TOKEN.match(text, position)) and found[0] != " ":
            yield _OPERATORS.get(found[0].lower(), found[0].lower())
        position = found.end() if found else len(text)


def _finite(number: float) -> float:
    if number == float("inf"):
        raise InvalidAnswer("This number is too large. Check its exponent.")
    return number


@dataclass
class _Writer:
    """Supplies the `*` and the brackets that people leave out, where only one reading is sane."""

    axes: Mapping[str, Value]
    written: list[str] = field(default_factory=list)
    previous: str = ""
    # The latest operator inside each bracket that is still open.
    operators: list[str] = field(default_factory=lambda: [""])

    def add(self, token: str) -> None:
        is_number = token[0] in "0123456789"
        if self.previous == "e" and token != "^":
            raise _lone_e()
        if is_number or token in ("(", "pi", "e", *_FUNCTIONS, *self.axes):
            self._add_operand(token, is_number)
        elif token not in _OPERATORS.values():
            raise InvalidAnswer(
                f"{quoted(token)} cannot be read here. Type one number, then its unit if you like."
            )
        else:
            if token == ")":
                self.operators = self.operators[:-1] or [""]
            elif self._follows_operand:
                self.operators[-1] = token
            self.written.append(token)
        self.previous = token

    def finish(self) -> str:
        if self.previous == "e":
            raise _lone_e()
        if self.previous in _FUNCTIONS:
            raise self._bare_function()
        return " ".join(self.written)

    @property
    def _follows_operand(self) -> bool:
        return self.previous == ")" or self.previous not in ("", *_OPERATORS.values(), *_FUNCTIONS)

    def _add_operand(self, token: str, is_number: bool) -> None:
        if self._follows_operand:
            if is_number:
                raise InvalidAnswer(
                    "There are two numbers here with nothing to join them. Type one number."
                )
            if self.operators[-1] in ("/", "^") and token not in self.axes:
                raise InvalidAnswer(
                    f"It is unclear how far the “{self.operators[-1]}” reaches. Add brackets."
                )
            self.written.append("*")
        if token == "(":
            self.operators.append("")
        elif self.previous in _FUNCTIONS:
            if not is_number and token != "pi":
                raise self._bare_function()
            token = f"({token})"
        self.written.append("exp(1)" if token == "e" else _FUNCTIONS.get(token, token))

    def _bare_function(self) -> InvalidAnswer:
        return InvalidAnswer(f"Put a value in brackets after it, as in {self.previous}(2).")


def _lone_e() -> InvalidAnswer:
    return InvalidAnswer("An exponent is missing after “e”. Write it as in 2.5e3.")
