"""Expressions as MathML.

Browsers do not break a formula, so a line is set as several, which can wrap on a phone.
"""

import re
from html import escape

from grader.figures.lettering import symbol as lettered
from grader.solutions.algebra.expressions import (
    DEGREES,
    ONE,
    ZERO,
    Expr,
    Num,
    Op,
    Symbol,
    components,
    over,
    signed,
    split_sign,
    times,
    total,
)
from grader.solutions.algebra.numerals import numeral

_NAMES = {"log": "ln", "asin": "sin", "acos": "cos", "atan": "tan"}
_TRIGONOMETRY = ("sin", "cos", "tan")
_SIGNS = {"dot": "⋅", "cross": "×"}
_WIDEST = 28  # characters that a phone has room for, after a sign and an indent
_THIN = '<mspace width="0.17em"></mspace>'
_BOLD = {chr(ord("a") + k): chr(0x1D41A + k) for k in range(26)}
_BOLD |= {chr(ord("A") + k): chr(0x1D400 + k) for k in range(26)}
# Letters that run together, as in a member's name, are not made italic by the browser.
_ITALIC = {ord("A") + k: 0x1D434 + k for k in range(26)}
_ITALIC |= {ord("a") + k: 0x1D44E + k for k in range(26)} | {ord("h"): ord("ℎ")}
_UNIT_VECTORS = [f"<mi>{_BOLD[letter]}</mi>" for letter in "ijk"]


def inline(expr: Expr) -> str:
    return f"<math>{_set(expr)}</math>"


def chain(sides: tuple[Expr, ...], relations: tuple[str, ...], unit: str, is_result: bool) -> str:
    """Sides with `relations` between them, or equals signs, and a unit after the last."""
    groups: list[str] = []
    for index, side in enumerate(sides):
        pieces, is_last = _broken(side), index == len(sides) - 1
        if is_last and unit and unit != DEGREES:
            if components(side) and len(pieces) > 1:
                pieces[0], pieces[-1] = _fence("(") + pieces[0], pieces[-1] + _fence(")")
            pieces[-1] += f"<mtext>\u00a0{escape(unit)}</mtext>"
        if index:
            pieces[0] = _between(relations[index - 1] if relations else "=") + _row(pieces[0])
        text = "<wbr>".join(f'<math displaystyle="true">{each}</math>' for each in pieces)
        if index and side == ZERO and not is_result:
            groups[-1] += text
        else:
            groups.append(text)
    kinds = ["side"] * (len(groups) - 1) + ["side result" if is_result else "side"]
    return "".join(
        f'<span class="{k}">{text}</span>' for k, text in zip(kinds, groups, strict=True)
    )


def _row(inner: str) -> str:
    return f"<mrow>{inner}</mrow>"


def _between(sign: str) -> str:
    return f'<mo form="infix">{escape(sign)}</mo>'


def _fence(mark: str) -> str:
    return f'<mo stretchy="false" lspace="0" rspace="0">{mark}</mo>'


def _bracketed(inner: str) -> str:
    if re.search("<mfrac|<mtable|<msqrt", inner):
        return _row(f"<mo>(</mo>{_row(inner)}<mo>)</mo>")
    return _row(_fence("(") + _row(inner) + _fence(")"))


def _kind(expr: Expr) -> str:
    if isinstance(expr, Symbol):
        return _kind(expr.shown) if expr.shown else "symbol"
    if isinstance(expr, Num):
        return "number" if expr.amount >= 0 else "minus"
    return expr.kind


def _is_loose(expr: Expr) -> bool:
    """Whether it would fall apart as a factor."""
    return _kind(expr) in ("sum", "minus", "vector", "dot", "cross")


def _tight(expr: Expr) -> str:
    return _bracketed(_set(expr)) if _is_loose(expr) else _set(expr)


def _is_wide(markup: str) -> bool:
    """Whether it may be too wide for a phone."""
    return len(re.sub("<[^>]*>", "", markup)) > _WIDEST


def _fenced(pieces: list[str]) -> list[str]:
    opened = [_fence("(") + pieces[0], *pieces[1:]]
    return [*opened[:-1], opened[-1] + _fence(")")]


def _broken(expr: Expr) -> list[str]:
    """Like `_pieces`, with a term that is too wide broken further."""
    if not (isinstance(expr, Op) and _is_wide(whole := _set(expr))):
        return _pieces(expr)
    first = expr.parts[0]
    if expr.kind in ("sum", "vector"):
        return _pieces(expr, is_broken=True)
    if expr.kind == "minus":
        head, *rest = _factor(first)
        return [f'<mo form="prefix">−</mo>{head}', *rest]
    if expr.kind == "product" and any(_kind(part) == "sum" for part in expr.parts):
        pieces = _factor(first) if not _ends_in_function(first) else _fenced(_broken(first))
        return pieces + [piece for part in expr.parts[1:] for piece in _fenced(_broken(part))]
    if expr.kind == "sqrt" and _kind(first) == "sum" and "<mfrac" not in whole:
        *pieces, last = _fenced(_broken(first))
        return [*pieces, last.removesuffix(_fence(")")) + f"<msup>{_fence(')')}<mn>0.5</mn></msup>"]
    if expr.kind == "quotient" and isinstance(first, Op) and _is_wide(_set(first)):
        if first.kind == "sum":
            terms = (
                signed(s, over(size, expr.parts[1])) for s, size in map(split_sign, first.parts)
            )
            return _pieces(total(terms))
        if first.kind == "product":
            return [
                _tight(times(*first.parts[:-1])),
                _bracketed(_set(over(first.parts[-1], expr.parts[1]))),
            ]
    return [whole]


def _factor(expr: Expr) -> list[str]:
    return _fenced(_broken(expr)) if _is_loose(expr) else _broken(expr)


def _pieces(expr: Expr, is_broken: bool = False) -> list[str]:
    """The terms of a sum or a vector, each with its sign."""
    if not isinstance(expr, Op) or expr.kind not in ("sum", "vector"):
        return [_set(expr)]
    suffixes = _UNIT_VECTORS if expr.kind == "vector" else [""] * len(expr.parts)
    pieces: list[str] = []
    for term, suffix in zip(expr.parts, suffixes, strict=False):
        sign, size = split_sign(term)
        if suffix and size == ZERO:
            continue
        is_bare = not suffix and sign > 0 and _kind(size) in ("dot", "cross")
        text = "" if suffix and size == ONE else _set(size) if is_bare else _tight(size)
        if suffix and _kind(size) == "product":
            text = _bracketed(text)
        rest: list[str] = []
        if is_broken and _is_wide(text):
            text, *rest = _factor(size)
        if suffix and rest:
            rest[-1] += _THIN + suffix
        elif suffix:
            text = _row(text + (_THIN if text else "") + suffix)
        opening = '<mo form="prefix">−</mo>' * (sign < 0)
        pieces.append((_between("+" if sign > 0 else "−") if pieces else opening) + text)
        pieces += rest
    return pieces or ["<mn>0</mn>"]


def _set(expr: Expr) -> str:
    if isinstance(expr, Symbol):
        return _set(expr.shown) if expr.shown else _symbol(expr)
    if isinstance(expr, Num):
        digits = f"<mn>{numeral(abs(expr.amount))}{expr.unit}</mn>"
        return digits if expr.amount >= 0 else _row(f'<mo form="prefix">−</mo>{digits}')
    first = expr.parts[0]
    match expr.kind:
        case "sum" | "vector":
            return _row("".join(_pieces(expr)))
        case "minus":
            return _row(f'<mo form="prefix">−</mo>{_tight(first)}')
        case "bracket":
            return _bracketed(_set(first))
        case "product":
            return _product(expr.parts)
        case "quotient":
            above, below = (
                _set(part.parts[0] if isinstance(part, Op) and part.kind == "bracket" else part)
                for part in expr.parts
            )
            return f"<mfrac>{above}{below}</mfrac>"
        case "power" if isinstance(first, Op) and _is_raised_wave(expr):
            return _function(first, _set(expr.parts[1]))
        case "power":
            is_plain = _kind(first) in ("symbol", "number", "bracket", "norm", "abs")
            base = _set(first) if is_plain else _bracketed(_set(first))
            return f"<msup>{base}{_set(expr.parts[1])}</msup>"
        case "exp":
            return f'<msup><mi mathvariant="normal">e</mi>{_set(first)}</msup>'
        case "sqrt":
            return f"<msqrt>{_set(first)}</msqrt>"
        case "norm" | "abs":
            return _row(_fence("|") + _set(first) + _fence("|"))
        case "dot" | "cross":
            return _row(_between(_SIGNS[expr.kind]).join(map(_tight, expr.parts)))
        case "determinant":
            return _determinant(expr.parts)
        case "of":
            return _row(_set(first) + _bracketed(_set(expr.parts[1])))
        case "sigma":
            return _row(f'<mi mathvariant="normal">Σ</mi>{_set(first)}')
    return _function(expr)


def _product(factors: tuple[Expr, ...]) -> str:
    written = []
    for index, factor in enumerate(factors):
        kind, text = _kind(factor), _set(factor)
        if (
            kind == "quotient"
            and isinstance(factor, Op)
            and all(_kind(p) == "number" for p in factor.parts)
        ):
            text = text.replace("<mfrac>", '<mfrac displaystyle="false">')
        if (
            index
            and isinstance(factor, Op)
            and kind == "power"
            and _kind(factor.parts[0]) == "number"
        ):
            text = _set(Op("power", (Op("bracket", factor.parts[:1]), factor.parts[1])))
        opens_with_number = bool(re.match(r"(<m(row|frac|sup)[^>]*>)*<mn>", text))
        has_open_end = _ends_in_function(factor) and not all(map(_is_wave, factors[index + 1 :]))
        if kind == "product" and not (has_open_end or (index and opens_with_number)):
            written.append(_THIN * bool(index) + text)
        elif _is_loose(factor) or (index and opens_with_number) or has_open_end:
            written.append(_bracketed(text))
        else:
            written.append(_THIN * bool(index) + text)
    return _row("".join(written))


def _is_raised_wave(expr: Expr) -> bool:
    """Such as cos² θ."""
    return (
        isinstance(expr, Op)
        and expr.kind == "power"
        and _kind(expr.parts[0]) in _TRIGONOMETRY
        and _kind(expr.parts[1]) == "number"
    )


def _is_wave(expr: Expr) -> bool:
    return _kind(expr) in _TRIGONOMETRY or _is_raised_wave(expr)


def _ends_in_function(expr: Expr) -> bool:
    if isinstance(expr, Op) and expr.kind == "product":
        return _ends_in_function(expr.parts[-1])
    return _is_wave(expr)


def _function(expr: Op, power: str = "") -> str:
    name, first = f"<mi>{_NAMES.get(expr.kind, expr.kind)}</mi>", expr.parts[0]
    if expr.kind in _NAMES and expr.kind != "log":
        name = f"<msup>{name}<mn>−1</mn></msup>"
    if expr.kind in _TRIGONOMETRY:
        name = f"<msup>{name}{power}</msup>" if power else name
        first = _in_degrees(first)
        if _kind(first) in ("number", "symbol"):
            return _row(name + _THIN + _set(first))
    return _row(name + _bracketed("<mo>,</mo>".join(map(_set, (first, *expr.parts[1:])))))


def _in_degrees(angle: Expr) -> Expr:
    if isinstance(angle, Op) and angle.kind in ("sum", "minus"):
        return Op(angle.kind, tuple(map(_in_degrees, angle.parts)))
    return Num(angle.amount, DEGREES) if isinstance(angle, Num) else angle


def _determinant(rows: tuple[Expr, ...]) -> str:
    cells = [_UNIT_VECTORS, *([_set(part) for part in components(row)] for row in rows)]
    table = "".join(f"<mtr>{''.join(f'<mtd>{cell}</mtd>' for cell in row)}</mtr>" for row in cells)
    return f'<mtable class="determinant">{table}</mtable>'


def _symbol(symbol: Symbol) -> str:
    stem, *below = lettered(symbol.name) or lettered("?")
    letters = stem.text
    if symbol.components:
        letters = "".join(_BOLD.get(letter, letter) for letter in letters)
    text = f"<mi>{escape(letters)}</mi>"
    if not below:
        return text
    index = below[0].text
    is_word = bool(re.search("[a-z]{3}", index))
    marks = [index] if is_word else re.findall(r"\d+|\D+", index.translate(_ITALIC))
    tags = ["mn" if mark.isdigit() else "mi" for mark in marks]
    set_marks = "".join(f"<{t}>{escape(m)}</{t}>" for t, m in zip(tags, marks, strict=True))
    return f"<msub>{text}{_row(set_marks)}</msub>"
