"""Polynomials of low degree as tuples of coefficients, the constant first."""

from itertools import zip_longest

import numpy as np

Polynomial = tuple[float, ...]


def value(p: Polynomial, x: float) -> float:
    result = 0.0
    for coefficient in reversed(p):
        result = result * x + coefficient
    return result


def plus(p: Polynomial, q: Polynomial, factor: float = 1.0) -> Polynomial:
    return tuple(a + factor * b for a, b in zip_longest(p, q, fillvalue=0.0))


def integral(p: Polynomial, start: float = 0.0) -> Polynomial:
    """The integral that equals `start` at zero."""
    return (start, *(coefficient / (power + 1) for power, coefficient in enumerate(p)))


def derivative(p: Polynomial) -> Polynomial:
    return tuple(power * coefficient for power, coefficient in enumerate(p))[1:]


def substituted(p: Polynomial, offset: float, slope: float) -> Polynomial:
    """p(offset + slope·x)."""
    result: Polynomial = ()
    for coefficient in reversed(p):
        result = plus(plus((coefficient,), result, offset), (0.0, *result), slope)
    return result[: len(p)]


def roots_within(p: Polynomial, length: float) -> list[float]:
    """The real roots strictly between zero and `length`, in order."""
    scaled = [coefficient * length**power for power, coefficient in enumerate(p)]
    negligible = 1e-11 * max(map(abs, scaled), default=0.0)
    while scaled and abs(scaled[-1]) <= negligible:
        scaled.pop()
    if len(scaled) < 2:
        return []
    roots = [-scaled[0] / scaled[1]] if len(scaled) == 2 else np.roots(scaled[::-1])
    real = [float(root.real) for root in roots if abs(root.imag) < 1e-9]
    return sorted(root * length for root in real if 1e-9 < root < 1 - 1e-9)
