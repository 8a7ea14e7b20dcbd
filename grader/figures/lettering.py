"""The words of a figure: upright text, italic symbols and subscripts, and the room they take."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

FONT_SIZE = 15.0
SUBSCRIPT_SCALE = 0.75
SUBSCRIPT_DROP = 0.22
ASCENT, DESCENT = 0.92, 0.23

# Arial, Helvetica, Liberation Sans and Arimo share these widths, in thousandths of the font size.
# Roboto, which Android substitutes, stays within the allowance.
FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', Arimo, Roboto, sans-serif"
_ALLOWANCE = 1.04
_WIDTHS = {
    letter: width / 1000
    for width, letters in {
        230: "ijl'′",
        280: " \u00a0!,./:;I[\\]ft|",
        335: '()-r`{}·²³"',
        400: "°*",
        500: "Jcksvxyz",
        560: "0123456789#$?L_abdeghnopqu",
        590: "+<=>~−×αβγδεθλμρστφ",
        615: "FTZ",
        670: "&ABEKPSVXY",
        725: "CDHNRUw",
        780: "GOQ",
        835: "Mm",
    }.items()
    for letter in letters
}
_WIDEST = 1.05

_GREEK = {
    spelt: unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda').upper()}")
    for name in re.findall(
        r"\w+",
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi"
        " psi omega",
    )
    for spelt, case in ((name, "SMALL"), (name.title(), "CAPITAL"))
}


class Piece(NamedTuple):
    text: str
    italic: bool = False
    subscript: bool = False
    bold: bool = False


Label = tuple[Piece, ...]


@lru_cache(maxsize=4096)
def words(*parts: str | Label) -> Label:
    """One label from several. A string is upright text, whatever it holds."""
    pieces: list[Piece] = []
    for part in parts:
        pieces += [Piece(printable(part))] if isinstance(part, str) else part
    return tuple(piece for piece in pieces if piece.text)


@lru_cache(maxsize=1024)
def symbol(name: str) -> Label:
    """A name as mathematics sets it: `F_AB` and `F1` get subscripts, and `theta` is θ."""
    name = printable(re.sub(r"\\(?:math[a-z]+|vec|text)\b|[$\\{}]", "", name))
    found = re.fullmatch(r"([^\W\d_]+)(?:_(\S+)|(\d+))?", name)
    if not found:
        return words(name)
    stem, index = _GREEK.get(found[1], found[1]), found[2] or found[3] or ""
    if len(stem) > 2:
        return words(name.replace("_", " "))
    index = _GREEK.get(index, index).replace("_", ",")
    return words((Piece(stem, True), Piece(index, not index.isdigit(), subscript=True)))


def spoken(label: Label) -> str:
    """The label as plain text."""
    return "".join(
        f"_{piece.text}" if piece.subscript and not piece.text.isdigit() else piece.text
        for piece in label
    )


def printable(text: str) -> str:
    """The text on one line, without the characters that XML cannot hold."""
    if text.isprintable() and "  " not in text:
        return text
    return re.sub(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+", " ", text)


def known_width(text: str, size: float) -> float | None:
    """The width of upright text, if the table has all its letters."""
    is_known = all(letter in _WIDTHS for letter in text)
    return size * sum(_WIDTHS[letter] for letter in text) if is_known else None


@lru_cache(maxsize=4096)
def extent(label: Label, size: float) -> complex:
    """The width and height of a label's box."""
    width = sum(
        sum(_WIDTHS.get(letter, _WIDEST) for letter in piece.text)
        * (SUBSCRIPT_SCALE if piece.subscript else 1.0)
        * (1.2 if piece.bold else 1.0)
        for piece in label
    )
    overhang = 0.14 * any(piece.italic for piece in label)
    drop = 0.17 * any(piece.subscript for piece in label)
    return complex(width * _ALLOWANCE + overhang, ASCENT + DESCENT + drop) * size
