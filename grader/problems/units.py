"""Units as engineers write them."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from grader.problems.errors import suggestion


class UnitError(ValueError):
    """Text that is not a unit we know."""


class LetterCaseError(UnitError):
    """A unit whose letter case leaves its size in doubt."""


class Dimension(NamedTuple):
    """Powers of the base quantities. Force is one of them, as it is in statics."""

    length: float = 0
    force: float = 0
    angle: float = 0
    mass: float = 0
    time: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(mine + power * theirs for mine, theirs in zip(self, other, strict=True)))


NUMBER = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
MOMENT = Dimension(length=1, force=1)
ANGLE = Dimension(angle=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
INTENSITY = Dimension(length=-1, force=1)
PRESSURE = Dimension(length=-2, force=1)


@dataclass(frozen=True)
class Unit:
    """`size` is in metres, newtons, degrees, kilograms and seconds."""

    symbol: str
    dimension: Dimension
    size: float

    def show(self, number: str) -> str:
        """A number, already formatted, with this unit after it."""
        return number + self.symbol if self.symbol in ("", "°") else f"{number}\u00a0{self.symbol}"


NO_UNIT = Unit("", NUMBER, 1.0)

_FOOT = 0.3048
_INCH = 0.0254
_POUND = 4.4482216152605

_TABLE = [
    (Unit("m", LENGTH, 1.0), "metre metres meter meters"),
    (Unit("mm", LENGTH, 1e-3), "millimetre millimetres millimeter millimeters"),
    (Unit("cm", LENGTH, 1e-2), "centimetre centimetres centimeter centimeters"),
    (Unit("dm", LENGTH, 0.1), "decimetre decimetres decimeter decimeters"),
    (Unit("km", LENGTH, 1e3), "kilometre kilometres kilometer kilometers"),
    (Unit("ft", LENGTH, _FOOT), "foot feet ' ′"),
    (Unit("in", LENGTH, _INCH), 'inch inches " ″'),
    (Unit("yd", LENGTH, 3 * _FOOT), "yard yards"),
    (Unit("N", FORCE, 1.0), "newton newtons"),
    (Unit("mN", FORCE, 1e-3), "millinewton millinewtons"),
    (Unit("kN", FORCE, 1e3), "kilonewton kilonewtons"),
    (Unit("MN", FORCE, 1e6), "meganewton meganewtons"),
    (Unit("GN", FORCE, 1e9), "giganewton giganewtons"),
    (Unit("daN", FORCE, 10.0), "decanewton decanewtons"),
    (Unit("kgf", FORCE, 9.80665), ""),
    (Unit("lb", FORCE, _POUND), "lbs lbf lb_f # pound pounds"),
    (Unit("kip", FORCE, 1e3 * _POUND), "kips klb klbs klbf kilopound kilopounds"),
    (Unit("°", ANGLE, 1.0), "deg degs degree degrees º ˚"),
    (Unit("rad", ANGLE, 180 / math.pi), "rads radian radians"),
    (Unit("mrad", ANGLE, 0.18 / math.pi), "milliradian milliradians"),
    (Unit("kg", MASS, 1.0), "kgs kilogram kilograms"),
    (Unit("g", MASS, 1e-3), "gram grams"),
    (Unit("Mg", MASS, 1e3), "tonne tonnes"),
    (Unit("slug", MASS, _POUND / _FOOT), "slugs"),
    (Unit("s", TIME, 1.0), "sec second seconds"),
    (Unit("Pa", PRESSURE, 1.0), ""),
    (Unit("kPa", PRESSURE, 1e3), ""),
    (Unit("MPa", PRESSURE, 1e6), ""),
    (Unit("psi", PRESSURE, _POUND / _INCH**2), ""),
    (Unit("ksi", PRESSURE, 1e3 * _POUND / _INCH**2), ""),
    (Unit("psf", PRESSURE, _POUND / _FOOT**2), ""),
    (Unit("%", NUMBER, 0.01), "percent"),
]
_EXACT = {name: unit for unit, others in _TABLE for name in [unit.symbol, *others.split()]}
# In another letter case these mean something else, so they are never folded.
_CASE_COUNTS = {"mn", "mg", "mpa"}
_FOLDED = {name.lower(): unit for name, unit in _EXACT.items() if name.lower() not in _CASE_COUNTS}

_SUPERSCRIPTS = {2: "²", 3: "³", 4: "⁴"}
_FACTOR = re.compile(
    r"\s*(?P<join>[*·⋅•.×/-]?)\s*(?P<name>[^\s\d*·⋅•.×/^²³⁴-]+)"
    r"(?:(?:\^|\*\*)?(?P<power>[1-4²³⁴])|(?:\^|\*\*)(?P<inverse>-[1-4]))?"
)
_MOST_FACTORS = 6
_LONGHAND = [
    (re.compile(pattern, re.IGNORECASE), short)
    for pattern, short in [
        (r"\b(kilo|mega|milli|centi)[ -]", r"\1"),
        (r"\bk (?=N)", "k"),
        (r"\b(pounds?|lbs?)[ -]force\b", "lb"),
        (r" per ", "/"),
        (r" x |_(?!f\b)|,", "*"),
        (r"^\((\w+)\) ?\((\w+)\)$", r"\1*\2"),
        (r"\.(?=\s*[*·/-])", ""),  # the full stop of `in.-lb`
        (r"(?<=[*·/-])\s+", ""),
    ]
]


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Read `kN`, `kN*m`, `lb-ft`, `kNm`, `N/m^2` and their like; `none` is a pure number."""
    text = text.strip().removesuffix(".")
    if text.lower() in ("", "none", "1"):
        return NO_UNIT
    for pattern, short in _LONGHAND:
        text = pattern.sub(short, text)
    factors: list[tuple[Unit, int]] = []
    position = 0
    while position < len(text):
        found = _FACTOR.match(text, position)
        if not found or (found["join"] and not factors) or len(factors) > _MOST_FACTORS:
            raise UnitError(f"'{text}' is not a unit.")
        written = found["power"] or found["inverse"] or "1"
        power = int(written.translate(str.maketrans("²³⁴", "234")))
        sign = -1 if found["join"] == "/" else 1
        *first, last = _named(found["name"])
        factors += [(unit, sign) for unit in first] + [(last, sign * power)]
        position = found.end()
    return _product(factors)


def _named(name: str) -> list[Unit]:
    """One unit, or a force and a length run together, as in `kNm` and `ftlb`."""
    if name == "Mm":
        raise LetterCaseError("Letter case matters in 'Mm': write mm for millimetres.")
    if unit := _look_up(name):
        return [unit]
    if name.lower() in _CASE_COUNTS:
        meant = " or ".join(known for known in _EXACT if known.lower() == name.lower())
        raise LetterCaseError(f"Letter case matters in '{name}': write {meant}.")
    for split in range(1, len(name)):
        first, second = _look_up(name[:split]), _look_up(name[split:])
        if first and second and {first.dimension, second.dimension} == {FORCE, LENGTH}:
            return [first, second]
    raise UnitError(f"'{name}' is not a unit.{suggestion(name, _EXACT)}")


def _look_up(name: str) -> Unit | None:
    return _EXACT.get(name) or _FOLDED.get(name.lower())


def _product(factors: list[tuple[Unit, int]]) -> Unit:
    dimension, size = NUMBER, 1.0
    above: list[str] = []
    below: list[str] = []
    for unit, power in factors:
        dimension = dimension.times(unit.dimension, power)
        size *= unit.size**power
        raised = "" if abs(power) == 1 else _SUPERSCRIPTS.get(abs(power), f"^{abs(power)}")
        (above if power > 0 else below).append(unit.symbol + raised)
    return Unit("/".join(["·".join(above) or ("1" if below else ""), *below]), dimension, size)


@dataclass(frozen=True)
class UnitSystem:
    """The units that a file's plain numbers are in."""

    length: Unit
    force: Unit

    @property
    def is_customary(self) -> bool:
        return self.force.symbol in ("lb", "kip")

    @property
    def g(self) -> float:
        """In m/s², or in ft/s²."""
        return 32.2 if self.is_customary else 9.81

    @property
    def gravity(self) -> float:
        """The weight of one kilogram, or of one slug, in this system's force unit."""
        return self.g * (_POUND if self.is_customary else 1.0) / self.force.size

    def unit_of(self, dimension: Dimension) -> Unit:
        return _product([(unit, int(power)) for unit, power in self._powers(dimension) if power])

    def size_of(self, unit: Unit) -> float:
        """What one of `unit` is as a plain number of the file."""
        return unit.size / math.prod(
            base.size**power for base, power in self._powers(unit.dimension)
        )

    def _powers(self, dimension: Dimension) -> list[tuple[Unit, float]]:
        return [
            (self.force, dimension.force),
            (_EXACT["slug" if self.is_customary else "kg"], dimension.mass),
            (self.length, dimension.length),
            (_EXACT["°"], dimension.angle),
            (_EXACT["s"], dimension.time),
        ]
