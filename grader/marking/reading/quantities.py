"""One quantity: an optional name, arithmetic, an optional unit and an optional sense."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from grader.marking.reading import arithmetic
from grader.marking.reading.errors import InvalidAnswer, quoted
from grader.marking.reading.numerals import NUMERAL
from grader.marking.reading.senses import sense_named, signed, take_sense
from grader.problems import units
from grader.problems.expressions.values import as_number
from grader.problems.questions import OPPOSITE_SENSE, Sense
from grader.problems.units import LetterCaseError, Unit, UnitError, parse_unit

_CLOSING = {"(": ")", "[": "]", "{": "}", "<": ">"}
_NAME = re.compile(
    r"(?:(?P<name>\|?[^\W\d][\w{}()|,' \\]{0,30}?) ?[=:]|=|~|∠|about |approx\.? ) ?~?"
)
_PIECE = re.compile(rf"{NUMERAL.pattern}|(?P<unit>[^\W\d_]+|[°%#'\"])")
_PART = r"([0-9]+(?:[.,][0-9]+)?(?: [0-9]+/[0-9]+)?) ?"
# Quantities written in two or three units at once, with how many of each part make the first.
_COMPOUNDS = [
    (
        re.compile(rf"([+-]?) ?([0-9]+) ?(?:°|deg) ?{_PART}(?:'|min)(?: ?{_PART}(?:\"|sec))?"),
        "°",
        (1, 60, 3600),
    ),
    (
        re.compile(
            rf"([+-]?) ?([0-9]+) ?(?:'|ft\.?|feet|foot)(?: ?- ?| )?{_PART}(?:\"|in|inch(?:es)?)"
        ),
        "ft",
        (1, 12),
    ),
]
_DIMENSION_NAMES = {
    units.FORCE: "a force",
    units.LENGTH: "a length",
    units.MOMENT: "a moment",
    units.ANGLE: "an angle",
    units.MASS: "a mass",
    units.TIME: "a time",
    units.INTENSITY: "a force per length",
    units.PRESSURE: "a pressure",
    units.NUMBER: "a pure number",
}


@dataclass(frozen=True)
class Box:
    """What is needed to read one number. It knows nothing of the right answer."""

    unit: Unit
    sense: Sense | None
    decimal_mark: str | None

    def read_unit(self, text: str) -> Unit:
        text = unwrapped(text)
        if re.search(r"\b(?:lb|kip)\b", self.unit.symbol):
            # Only beside pounds is a lone k sure to be a kip, and not a careless kilo.
            text = re.sub(r"(?i)\bk(?=\b(?![ -]?(?:n|lb))|ft|in\b)", "kip ", text)
        try:
            unit = parse_unit(text)
        except LetterCaseError as error:
            raise InvalidAnswer(str(error)) from None
        except UnitError:
            unit = units.NO_UNIT
        if not unit.symbol:
            raise InvalidAnswer(f"{quoted(text)} is not a unit. {self._how_to_write}")
        if unit.dimension != self.unit.dimension:
            given = _DIMENSION_NAMES.get(unit.dimension, "another kind of quantity")
            wanted = _DIMENSION_NAMES.get(self.unit.dimension, f"in {self.unit.symbol}")
            raise InvalidAnswer(
                f"{quoted(unit.symbol)} measures {given}, but this answer is {wanted}. "
                f"{self._how_to_write}"
            )
        return unit

    def converted(self, number: float, unit: Unit | None) -> float:
        value = number * (unit.size / self.unit.size) if unit else number
        # The margin keeps every later sum and product of answers finite too.
        if not abs(value) < 1e150:
            raise InvalidAnswer("This number is too large. Check its exponent.")
        return float(f"{value:.15g}") + 0.0

    @property
    def _how_to_write(self) -> str:
        if self.unit.symbol:
            return f"Type one number in {self.unit.symbol}."
        return "Type one number, with no unit."


@lru_cache(maxsize=1024)  # the site reads each answer again whenever it shows it
def read_number(text: str, box: Box) -> float:
    """The quantity in the box's unit."""
    return box.converted(*read_quantity(text, box))


def read_quantity(text: str, box: Box) -> tuple[float, Unit | None]:
    """The signed number, and the unit that it was written in, if any."""
    if (number := arithmetic.lone_number(text, box.decimal_mark)) is not None:
        return number, None
    name, text = split_name(text)
    if box.sense and (named := sense_named(name)) in (box.sense, OPPOSITE_SENSE[box.sense]):
        if len(name) > 1:
            text = f"{text} {name}"
        elif named != box.sense:
            raise InvalidAnswer(f"“{name} =” may be a name or a direction. Put {name} last.")
    text, sense = take_sense(text)
    number, unit = _number_and_unit(unwrapped(text), box)
    return (signed(number, sense, box.sense) if sense else number), unit


def split_name(text: str) -> tuple[str, str]:
    """`F_AB = 5` as its name, which may be empty, and the rest."""
    found = _NAME.match(text)
    return ((found["name"] or "").strip(), text[found.end() :]) if found else ("", text)


def closing_bracket(text: str) -> int | None:
    """Where the bracket that opens `text` closes."""
    if text[:1] not in _CLOSING:
        return None
    depth = 0
    for position, letter in enumerate(text):
        depth += (letter == text[0]) - (letter == _CLOSING[text[0]])
        if depth == 0:
            return position
    return None


def unwrapped(text: str) -> str:
    text = text.strip()
    while closing_bracket(text) == len(text) - 1:
        text = text[1:-1].strip()
    return text


def _number_and_unit(text: str, box: Box) -> tuple[float, Unit | None]:
    for pattern, symbol, shares in _COMPOUNDS:
        if found := pattern.fullmatch(text):
            sign, *parts = found.groups()
            size = math.fsum(
                as_number(arithmetic.work_out(part or "0", box.decimal_mark)) / share
                for part, share in zip(parts, shares, strict=True)
            )
            return (-size if sign == "-" else size), box.read_unit(symbol)
    if "=" in text:
        raise InvalidAnswer("Type only the final value, without the working or “=”.")
    sums, unit_text = _split_unit(arithmetic.without_angle_marks(text))
    if not re.search("[0-9]", sums) and not arithmetic.holds_pi(sums):
        raise InvalidAnswer("Type a number in digits, followed by its unit if you like.")
    number = as_number(arithmetic.work_out(sums, box.decimal_mark))
    if re.search(r"(?<![a-zA-Z^*])(?<!\^-)[0-9]", unit_text):
        raise InvalidAnswer("Type one number, with its unit once at the end.")
    unit = box.read_unit(unit_text) if unit_text else None
    if box.unit.dimension == units.ANGLE:
        _refuse_unclear_angle(sums, unit, box)
    return number, unit


def _split_unit(text: str) -> tuple[str, str]:
    """The unit starts at the first word that is not arithmetic."""
    for found in _PIECE.finditer(text):
        if found["unit"] and found["unit"].lower() not in arithmetic.WORDS:
            sums = text[: found.start()].rstrip("([{ ")
            return sums.rstrip("*· "), text[len(sums) :].strip()
    return text, ""


def _refuse_unclear_angle(sums: str, unit: Unit | None, box: Box) -> None:
    if (unit or box.unit).symbol != "°":
        if arithmetic.holds_trigonometry(sums):
            raise InvalidAnswer("Here asin, acos and atan give degrees. Write “deg” after it.")
    elif unit is None and arithmetic.holds_pi(sums) and "180" not in sums:
        raise InvalidAnswer("An angle with π may be in radians. Write “rad” or “deg” after it.")
