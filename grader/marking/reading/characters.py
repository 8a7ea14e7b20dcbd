"""Brings the many ways that keyboards and word processors write a character down to one."""

import re
import unicodedata
from functools import lru_cache

from grader.marking.reading.errors import InvalidAnswer, quoted

_SAME_AS = {
    "-": "−➖˗⁒⁃ー",
    "+": "➕",
    "*": "×✕✖✗⨯⨉∗⁎",
    "·": "⋅∙•・･‧",
    "/": "÷∕⁄➗",
    "^": "ˆ",
    "°": "º˚∘⚬ᵒ",
    "'": "’‘′´`ʼ",
    '"': "”“″",
    ".": "٫。",
    ",": "،、",
    " ": "٬\u2800",
    "<": "⟨〈〈‹",
    ">": "⟩〉〉›",
    "=": "≈≅≃",
    " pi ": "π",
    " sqrt ": "√",
    "e": "ᴇ⏨",
    "i": "ı",
    "j": "ȷ",
    # Cyrillic and Greek letters that cannot be told from ours.
    "C": "С",
    "c": "с",
    "T": "ТΤ",
    "N": "Ν",
    "K": "КΚ",
    "M": "МΜ",
    "x": "х",
    "": "\u115f\u1160\u3164\uffa0\ufffc",
}
_PLAIN = {letter: plain for plain, letters in _SAME_AS.items() for letter in letters}
_ALREADY_PLAIN = re.compile(r"[0-9A-Za-z .,+*/()-]*")
_INVISIBLE = {"Cc", "Cf", "Mn", "Me"}
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_POWER_OF_ZERO = re.compile(r"([xX*·(] ?10\)? ?)?\^0(?![0-9.,])")
_SUBSCRIPT = re.compile("[₀-₉]+")
_HATTED_AXIS = {"x\u0302": "i", "y\u0302": "j", "z\u0302": "k"}

_LATEX = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"^\$+(.*[^$])\$+$|^\\\((.*)\\\)$", r"\1\2"),
        (r"\\(?:left|right)(?![a-z])|\\[,;:! ]", " "),
        (r"\\(?:text|mathrm|mathbf|hat|vec)\s*\{([^{}]*)\}", r" \1"),
        (r"\^\s*(?:\\circ|\{\\circ\}|o\b)", "°"),
        (r"\\sqrt\s*\{([^{}]*)\}", r" sqrt(\1)"),
        (r"(?<![\d ]) *\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r"((\1)/(\2))"),
        (r"\\(?:times|cdot)", "*"),
        (r"\\langle", "<"),
        (r"\\rangle", ">"),
        (r"\\(?=pi|sin|cos|tan)", " "),
    ]
]


def tidy(typed: str) -> str:
    """The same answer in plain characters, with single spaces and no closing full stop."""
    text = typed if _ALREADY_PLAIN.fullmatch(typed) else _in_plain_characters(typed)
    return " ".join(text.replace("''", '"').split()).rstrip(".,; ")


def _in_plain_characters(typed: str) -> str:
    text = _SUPERSCRIPT.sub(lambda power: "^" + _compatible(power[0]) + " ", typed)
    text = _SUBSCRIPT.sub(lambda index: "_" + _compatible(index[0]), text)
    text = unicodedata.normalize("NFD", text)
    for hatted, axis in _HATTED_AXIS.items():
        text = text.replace(hatted, axis)
    text = "".join(map(_plain, text)).strip()
    # A raised zero is the nearest thing to a degree sign on many phones.
    text = _POWER_OF_ZERO.sub(lambda found: found[0] if found[1] else "°", text)
    for pattern, plain in _LATEX:
        text = pattern.sub(plain, text)
    return text


def _compatible(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


@lru_cache(maxsize=1024)
def _plain(letter: str) -> str:
    category = unicodedata.category(letter)
    if letter in _PLAIN:
        return _PLAIN[letter]
    if letter.isspace():
        return " "
    if letter == "\u0338":
        raise InvalidAnswer("A crossed-out sign cannot be read. Type the value alone.")
    if category in _INVISIBLE:
        return ""
    if category == "Pd":
        return "-"
    if category == "Nd":
        return str(unicodedata.digit(letter))
    if arrow := _arrow(unicodedata.name(letter, "")):
        return f" {arrow} "
    wide = unicodedata.normalize("NFKD", letter)
    if "⁄" in wide:
        # The space keeps 12½ from becoming 121/2.
        return f" {wide.replace('⁄', '/')} "
    if category == "No":
        raise InvalidAnswer(f"{quoted(letter)} cannot be read. Type the number in plain digits.")
    return letter if wide == letter else "".join(map(_plain, wide))


def _arrow(name: str) -> str | None:
    """The word for an arrow, from its Unicode name. One that points two ways has none."""
    if "ARROW" not in name:
        return None
    if "CLOCKWISE" in name:
        return "ccw" if "ANTICLOCKWISE" in name else "cw"
    ways = set(re.findall(r"\b(LEFT|RIGHT|UP|DOWN)(?:WARDS)?\b", name))
    is_bent = re.search("NORTH|SOUTH|CURV|HOOK|TIP|CORNER|STROKE|ARC", name)
    return ways.pop().lower() if len(ways) == 1 and not is_bent else None
