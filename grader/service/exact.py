"""Exact sums for scores, which are worked out for every submission."""

from collections.abc import Iterable
from fractions import Fraction


def sum_of_products(pairs: Iterable[tuple[Fraction, Fraction | int]]) -> Fraction:
    """Reduced once at the end, which is several times quicker than `Fraction`'s own operators."""
    top, bottom = 0, 1
    for first, second in pairs:
        (a, b), (c, d) = first.as_integer_ratio(), second.as_integer_ratio()
        top, bottom = top * b * d + a * c * bottom, bottom * b * d
    return Fraction(top, bottom)
