"""`{{ name }}` in a problem's text, and how numbers and names are printed."""

import re
from collections.abc import Callable
from decimal import Decimal

from grader.problems.expressions import Value
from grader.problems.units import Unit

# Doubled braces round anything but a name, as in $x^{{2}}$, are left to the maths.
_PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d][^{}\\]{0,200}?)\s*\}\}")
_MATHS = re.compile(r"(\$\$[^$]+\$\$|(?<!\\)\$[^$]+\$)")
_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|eta|theta|kappa|lambda|mu|nu|rho|sigma|tau|phi|psi|omega"
)
_TEX = str.maketrans({"\u00a0": r"\,", "°": r"^\circ", "%": r"\%", "−": "-", "·": r"{\cdot}"})


def placeholders_in(text: str) -> list[str]:
    return _PLACEHOLDER.findall(text)


def replace_placeholders(text: str, word_for: Callable[[str], str | None]) -> str:
    """Those for which there is no word stay as they are."""
    return _PLACEHOLDER.sub(lambda found: word_for(found[1]) or found[0], text)


def fill(text: str, show: Callable[[str], str]) -> str:
    """Markdown with each placeholder printed, as TeX where it stands inside maths."""

    def as_tex(name: str) -> str:
        upright = re.sub(r"[A-Za-z]+", r"\\mathrm{\g<0>}", show(name))
        return "{" + upright.translate(_TEX) + "}"

    return "".join(
        replace_placeholders(part, as_tex if index % 2 else show)
        for index, part in enumerate(_MATHS.split(text))
    )


def show_number(value: float) -> str:
    """Every digit of a value that is a short decimal, and five figures of any other."""
    digits = Decimal(f"{value + 0.0:.12g}")
    if len(digits.normalize().as_tuple().digits) > 9:
        digits = Decimal(f"{value:.5g}")
    is_ordinary = -10 < digits.adjusted() < 15
    return (f"{digits.normalize():f}" if is_ordinary else f"{digits:g}").replace("-", "−")


def show_value(value: Value, unit: Unit) -> str:
    if isinstance(value, tuple):
        return unit.show(f"({', '.join(map(show_number, value))})")
    return unit.show(show_number(value))


def tex_symbol(name: str) -> str | None:
    """`theta_min` as `\\theta_{\\mathrm{min}}`. None for a name that reads better as words."""
    found = re.fullmatch(rf"({_GREEK.pattern}|[^\W\d_])(?:_([^\W_]+)|(\d+))?", name)
    if not found:
        return None
    letter, below = found[1], found[2] or found[3]
    letter = f"\\{letter}" if len(letter) > 1 else letter
    if not below:
        return letter
    return f"{letter}_{{{below}}}" if len(below) == 1 else f"{letter}_{{\\mathrm{{{below}}}}}"
