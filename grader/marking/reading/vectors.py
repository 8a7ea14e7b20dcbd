"""A vector: one box for each component, a list such as `(3, -4) kN`, or a sum such as `3i - 4j`."""

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.marking.reading import arithmetic
from grader.marking.reading.errors import InvalidAnswer
from grader.marking.reading.numerals import NUMERAL, plain_numeral
from grader.marking.reading.quantities import (
    Box,
    closing_bracket,
    read_number,
    read_quantity,
    split_name,
    unwrapped,
)
from grader.problems.expressions.values import as_vector
from grader.problems.units import Unit
from grader.statics import vectors

_AXES = "xyz"
_UNIT_VECTORS = dict(zip("ijk", vectors.axes(3), strict=True))
_LETTER = r"[^\W\d_]"
_AXIS = re.compile(rf"(?<!{_LETTER})[ijk](?!{_LETTER})", re.IGNORECASE)
_AXIS_SPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in [
        (rf"(?<!{_LETTER})([ijk])(?:[ _-]?hat|\^(?! ?[0-9(]))", r"\1"),
        (rf"(?<!{_LETTER})([ijk])(?=kN|lb|kip)", r"\1 "),
        (r"(?<=[0-9 ])(kN|lb)([ijk])\b", r"\1 \2"),
        *((rf"(?<!{_LETTER})e_?{axis}\b", name) for axis, name in zip(_AXES, "ijk", strict=True)),
    ]
]
_UNIT_WORD = rf"(?!(?:{'|'.join(sorted(arithmetic.WORDS))}|[ijk])(?!{_LETTER})){_LETTER}+"
_UNIT = re.compile(rf"(?<!{_LETTER}){_UNIT_WORD}(?:[ *·./-]+{_UNIT_WORD})*", re.IGNORECASE)
# After a list may come a factor and a unit, but no further term.
_NO_FACTOR = re.compile(r"^ ?[0-9.^+-]|[0-9)] ?[+-]|plus|minus", re.IGNORECASE)


def read_vector(texts: Sequence[str], box: Box, size: int) -> list[float]:
    """`texts` holds the whole vector, or one component each."""
    filled = [text for text in texts if text]
    if len(texts) == size == len(filled):
        return [_read_box(text, box, axis, size) for axis, text in enumerate(texts)]
    if len(filled) != 1:
        raise _wrong_count(size)
    text = filled[0]
    if not re.search("[=:].*[=:]", text):
        text = split_name(text)[1]
    for pattern, plain in _AXIS_SPELLINGS:
        text = pattern.sub(plain, text)
    # After a list, a lone k is a kip.
    is_list = re.search(r"[,;].*[)\]}>] ?k\b", text) and len(_AXIS.findall(text)) == 1
    if _AXIS.search(text) and not is_list:
        return _fitted(_read_sum(text, box, size), size)
    return _fitted(_read_list(text, box, size), size)


def _read_box(text: str, box: Box, axis: int, size: int) -> float:
    own_axis = rf"(?<=[0-9.)]) ?{'ijk'[axis]}(?!{_LETTER})(?![ -]?(?:ft|in))"
    text, marked = re.subn(own_axis, " ", text)
    text = text.strip()
    if marked and axis == 2 and "lb" in box.unit.symbol and not re.search(_LETTER, text):
        raise InvalidAnswer("In the z component, “k” may be the axis or a kip. Write lb or kip.")
    try:
        return read_number(text, _box_for(text, box, axis, size))
    except InvalidAnswer as error:
        raise InvalidAnswer(f"In the {_AXES[axis]} component: {error}") from None


def _box_for(text: str, box: Box, axis: int, size: int) -> Box:
    named_axis = split_name(text)[0].rstrip("})")[-1:].lower()
    if named_axis and named_axis in _AXES and named_axis != _AXES[axis]:
        raise InvalidAnswer(f"Give the components in the order {', '.join(_AXES[:size])}.")
    return replace(box, sense=(("right", "up", None)[axis] if size == 2 else None))


def _read_list(text: str, box: Box, size: int) -> list[float]:
    closing = closing_bracket(text)
    is_bracketed = closing is not None and not re.search("[,;]", text[closing:])
    inside, after = (unwrapped(text[1:closing]), text[closing:][1:]) if is_bracketed else (text, "")
    pieces = _split(inside, size, is_bracketed)
    if not is_bracketed and _is_one_number(text):
        raise _wrong_count(size)
    parts = [
        read_quantity(piece, _box_for(piece, box, axis, size)) for axis, piece in enumerate(pieces)
    ]
    written = [unit for _, unit in parts]
    factor, shared = 1.0, None
    if after.strip():
        if any(written) or _NO_FACTOR.search(after):
            raise InvalidAnswer(f"Put one unit after the bracket, as in {_example(size)} kN.")
        factor, shared = read_quantity("1 " + after.strip(), replace(box, sense=None))
    elif not any(written[:-1]):
        shared = written[-1]
    elif any(number and not unit for number, unit in parts) and set(written) != {None, box.unit}:
        raise _uneven_units()
    return [box.converted(number * factor, unit or shared) for number, unit in parts]


def _split(text: str, size: int, is_bracketed: bool) -> list[str]:
    """A comma may also be a decimal mark, so the clearest separator that is present decides."""
    if ";" in text:
        pieces = text.split(";")
    elif "," in text:
        pieces = re.split(r", | ,|,(?![0-9.])|(?<![0-9]),", text)
        if len(pieces) == 1:
            pieces = text.split(",")
            # Too many pieces here would mean decimal commas, not a third component of zero.
            if len(pieces) != size:
                raise _wrong_count(size)
    else:
        pieces = text.split() if is_bracketed else []
    pieces = [piece.strip() for piece in pieces]
    if not size <= len(pieces) <= 3 or not all(pieces):
        raise _wrong_count(size)
    return pieces


def _is_one_number(text: str) -> bool:
    """Whether `12,5 kN` could be a single number as well as two."""
    numerals = list(NUMERAL.finditer(text))
    if len(numerals) != 1 or numerals[0]["digits"].endswith(","):
        return False
    try:
        plain_numeral(numerals[0], ".")
    except InvalidAnswer:
        return False
    return True


def _read_sum(text: str, box: Box, size: int) -> list[float]:
    text = arithmetic.without_angle_marks(text).replace("<", "(").replace(">", ")")
    text = re.sub(r"(?<=[^\W\d]) ?[,;]", " +", text)
    axes = [axis.lower() for axis in _AXIS.findall(text)]
    if len(set(axes)) < len(axes):
        raise InvalidAnswer("One of i, j and k appears twice. Give each component once.")
    if re.search(rf"(?<!{_LETTER})[ijk] [0-9]", text, re.IGNORECASE):
        raise InvalidAnswer(f"Join the terms with + or −, as in {_example_sum(size)}.")
    found = list(_UNIT.finditer(text))
    written: set[Unit | None] = {box.read_unit(unit[0]) for unit in found}
    is_shared = len(found) == 1 and not _AXIS.search(text, found[0].end())
    is_each = len(found) == len(axes) or written == {box.unit}
    if len(written) > 1 or (found and not is_shared and not is_each):
        raise _uneven_units()
    sums = re.sub(r"[(\[{] *[)\]}]", "", _UNIT.sub(" ", text))
    value = arithmetic.work_out(" ".join(sums.split()), box.decimal_mark, _UNIT_VECTORS)
    if not isinstance(value, tuple):
        raise _wrong_count(size)
    return [box.converted(part, next(iter(written), None)) for part in as_vector(value)]


def _fitted(components: list[float], size: int) -> list[float]:
    if any(components[size:]):
        raise InvalidAnswer(f"This vector lies in the plane. Write it as in {_example(size)}.")
    return components[:size]


def _example(size: int) -> str:
    return "(3, −4)" if size == 2 else "(3, −4, 5)"


def _example_sum(size: int) -> str:
    return "3i − 4j" if size == 2 else "3i − 4j + 5k"


def _wrong_count(size: int) -> InvalidAnswer:
    return InvalidAnswer(
        f"This answer is a vector. Give all {size} components, "
        f"as in {_example(size)} or {_example_sum(size)}."
    )


def _uneven_units() -> InvalidAnswer:
    return InvalidAnswer("It is unclear which unit each component has. Put one unit at the end.")
