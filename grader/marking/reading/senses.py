"""Words that stand in for a sign: `C`, `to the left`, `clockwise`."""

import re

from grader.marking.reading.errors import InvalidAnswer
from grader.problems.questions import OPPOSITE_SENSE, Sense

_SPELLINGS: dict[Sense, str] = {
    "tension": r"(?:in |under )?(?:tension|tensile|tens?|t)",
    "compression": r"(?:in |under )?(?:compress(?:ion|ive|ed)?|compr?|c)(?!\.?[cw])",
    "right": r"(?:to(?:wards?)? (?:the )?)?right(?:wards?)?",
    "left": r"(?:to(?:wards?)? (?:the )?)?left(?:wards?)?",
    "up": r"up(?:wards?)?",
    "down": r"down(?:wards?)?",
    "ccw": r"(?:counter|anti)[ -]?(?:clock[ -]?wise|cw)|[ca]\.?c\.?w",
    "cw": r"clock[ -]?wise|c\.?w",
    "sagging": r"(?:in )?sag(?:ging)?",
    "hogging": r"(?:in )?hog(?:ging)?",
}
_SENSE = re.compile(
    r"(?<![^\W\d])(?:(?:acting|directed|pointing) )?(?:"
    + "|".join(f"(?P<{sense}>{spelling})" for sense, spelling in _SPELLINGS.items())
    + r")(?![^\W\d])(?:\.(?![0-9]))?",
    re.IGNORECASE,
)
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"[-=]+>(?=[)\]]?$)", " right"),
        (r"<[-=]+(?=[)\]]?$)", " left"),
        # Run on to the unit, as in 12kNC and 30kNmcw.
        (r"([0-9] ?(?:[kKM]?N|kn|lbs?|kips?))([TC]|(?i:tension|comp\w*|left|right|up|down))$",
         r"\1 \2"),
        (r"(?i)(?<=kn)([tc])$", r" \1"),
        (r"(?i)^(0[0.]*(?: ?[a-z]+)?),? \(?zero[ -]force(?: member)?\)?$", r"\1"),
        (r"(?i)(?<=[mtb])(c?cw)$", r" \1"),
    ]
]  # fmt: skip
_WORDS: dict[Sense, str] = {"ccw": "counter-clockwise", "cw": "clockwise"}


def in_words(sense: Sense) -> str:
    return _WORDS.get(sense, sense)


def sense_named(text: str) -> Sense | None:
    found = _SENSE.fullmatch(text)
    return _sense_of(found) if found else None


def take_sense(text: str) -> tuple[str, Sense | None]:
    """The text without its sense, and that sense."""
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    matches = list(_SENSE.finditer(text))
    if not matches:
        return text, None
    senses = {_sense_of(found) for found in matches}
    if len(senses) > 1:
        raise InvalidAnswer("There is more than one direction here. Give only one.")
    if sum(bool(re.search("[0-9]", piece)) for piece in _SENSE.sub("\0", text).split("\0")) > 1:
        raise InvalidAnswer("Type one number, and put its direction after it.")
    rest = re.sub(r"[(\[{<] *[)\]}>]", " ", _SENSE.sub(" ", text))
    rest = re.sub(r"[,;] *(?=[)\]])", "", rest)
    return " ".join(rest.split()).rstrip(",;:/- ").lstrip(",;: "), senses.pop()


def signed(size: float, sense: Sense, positive: Sense | None) -> float:
    """`size` with the sign that `sense` has where `positive` is the positive way."""
    if positive is None:
        raise InvalidAnswer(
            f"This answer takes no direction such as “{in_words(sense)}”. Type the number alone."
        )
    negative = OPPOSITE_SENSE[positive]
    if sense not in (positive, negative):
        raise InvalidAnswer(
            f"“{in_words(sense)}” does not apply to this answer. "
            f"Write “{in_words(positive)}” or “{in_words(negative)}”, or use a sign."
        )
    if size < 0:
        raise InvalidAnswer(
            f"A minus sign together with “{in_words(sense)}” can be read in two ways. "
            "Use the sign or the direction, not both."
        )
    return size if sense == positive else -size


def _sense_of(found: re.Match[str]) -> Sense:
    return next(sense for sense in _SPELLINGS if found[sense])
