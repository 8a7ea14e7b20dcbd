"""Numbers in cells, with either decimal mark."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from grader.service.formatting import format_points

_SCIENTIFIC = re.compile(r"-?[0-9]([.,][0-9]{1,20})?e[+-]?[0-9]{1,2}", re.IGNORECASE)
_NUMBER = re.compile(r"(-?[0-9][0-9., ']{0,20}?)(?:([.,])([0-9]{1,20}))?")
_THOUSANDS = re.compile(r"[1-9][.,][0-9]{2}0")


def parse_number(text: str) -> Fraction | None:
    """The cell's value, where the last point or comma is the decimal mark; None for words."""
    text = unicodedata.normalize("NFKC", text)
    if _SCIENTIFIC.fullmatch(text):
        return Fraction(text.replace(",", "."))
    number = _NUMBER.fullmatch(text)
    if not number:
        return None
    return Fraction(f"{re.sub(r'[^0-9-]', '', number[1])}.{number[3] or 0}")


def parse_maximum(text: str) -> Fraction | None:
    """What a column is out of, which has no idle zeros: "1,000" is a thousand, and not one."""
    return parse_number(re.sub("[.,]", "", text) if _THOUSANDS.fullmatch(text) else text)


def decimal_mark_of(cells: Iterable[str]) -> str:
    """The mark that most of these cells use, and a point where none has decimals."""
    marks = Counter(number[2] for cell in cells if (number := _NUMBER.fullmatch(cell)))
    return "," if marks[","] > marks["."] else "."


def write_number(value: Fraction, decimal_mark: str = ".") -> str:
    return format_points(value).replace(".", decimal_mark)
