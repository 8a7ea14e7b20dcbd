"""One number: its digit groups, its decimal mark and its exponent."""

import re

from grader.marking.reading.errors import InvalidAnswer, quoted

# Everything that might belong to one number. `plain_numeral` decides whether it does.
NUMERAL = re.compile(
    r"(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]{3}(?![0-9])))*)"
    r"(?: ?[eE] ?(?P<exponent>[+-]? ?[0-9]+))?"
)
_UNGROUPED = re.compile(r"([0-9]*)(?:[.,]([0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<gap>[., '])[0-9]{3}(?:(?P=gap)[0-9]{3})*"
    r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})"  # lakhs and crores
    r"(?:(?P<mark>[.,])(?P<fraction>[0-9]*))?"
)


def plain_numeral(found: re.Match[str], decimal_mark: str | None) -> str:
    """A match of `NUMERAL` as the expression parser writes numbers."""
    exponent = (found["exponent"] or "0").replace(" ", "")
    return f"{_plain_digits(found['digits'], decimal_mark)}e{exponent}"


def _plain_digits(digits: str, decimal_mark: str | None) -> str:
    as_decimal = as_groups = None
    if found := _UNGROUPED.fullmatch(digits):
        as_decimal = f"{found[1]}.{found[2] or ''}"
    if (found := _GROUPED.fullmatch(digits)) and found["mark"] != (found["gap"] or ","):
        as_groups = f"{re.sub('[^0-9]', '', found['whole'])}.{found['fraction'] or ''}"
    if as_decimal and as_groups:
        mark = "," if "," in digits else "."
        if mark == (decimal_mark or "."):
            return as_decimal
        if decimal_mark == ".":
            return as_groups
        # Problems print a decimal point, so even where the comma rules, 1.250 may be either.
        small = as_decimal.rstrip("0").rstrip(".")
        raise InvalidAnswer(
            f"{quoted(digits)} can be read in two ways. Write {as_groups.rstrip('.')} or "
            f"{small.replace('.', decimal_mark or '.')}, whichever you mean."
        )
    if plain := as_decimal or as_groups:
        return plain
    raise InvalidAnswer(
        f"{quoted(digits)} is not one number. Use one decimal mark, and no other mark or space."
    )
