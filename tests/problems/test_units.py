import pint
import pytest

from grader.problems import units
from grader.problems.units import UnitError, parse_unit

# Pint's own names, where it reads ours as something else.
IN_PINT = {"lb": "lbf", "°": "degree", "%": "percent", "psf": "lbf/ft**2", "in": "inch"}
COMPOUNDS = {
    "kNm": "kN*m",
    "KN-M": "kN*m",
    "N.mm": "N*mm",
    "ft-lbs": "ft*lbf",
    "in.-kip": "inch*kip",
    "kN/m": "kN/m",
    "lb per ft": "lbf/ft",
    "N/mm²": "N/mm**2",
    "kN*m^-1": "kN/m",
    "m/s^2": "m/s**2",
    "kilo newton metres": "kN*m",
}
SYMBOLS = {unit.symbol: IN_PINT.get(unit.symbol, unit.symbol) for unit, _ in units._TABLE}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(("ours", "theirs"), (SYMBOLS | COMPOUNDS).items())
def test_each_unit_has_the_size_and_dimension_that_pint_gives(registry, ours, theirs):
    unit = parse_unit(ours)
    base = registry.Quantity(1)
    for name, power in zip(("m", "N", "degree", "kg", "s"), unit.dimension, strict=True):
        base *= registry.Quantity(1, name) ** power
    assert unit.size == pytest.approx(registry.Quantity(1, theirs).to(base.units).magnitude)


@pytest.mark.parametrize("text", ["mn", "MG", "furlong", "kN**", "/m", "m^9", "kNkN", "ton"])
def test_an_unknown_or_ambiguous_unit_is_refused(text):
    with pytest.raises(UnitError):
        parse_unit(text)
