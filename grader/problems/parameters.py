"""Drawn parameters. Their values are exact decimals, so what is printed is what is solved."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from random import Random
from typing import TypeVar

from grader.problems.errors import ProblemError
from grader.problems.expressions import Scope, Value
from grader.problems.fields import Formula
from grader.problems.schema import ParameterSpec

Exact = Decimal | tuple[Decimal, ...]
_Item = TypeVar("_Item")
_MOST_STEPS = 10**9


def pick(generator: Random, options: Sequence[_Item]) -> _Item:
    """Only `random()` is promised to give the same numbers in every version of Python."""
    return options[int(generator.random() * len(options))]


def exact(value: Value) -> Exact:
    return tuple(map(exact_number, value)) if isinstance(value, tuple) else exact_number(value)


def exact_number(value: float) -> Decimal:
    return Decimal(f"{value + 0.0:.12g}")


def plain(value: Exact, size: float = 1.0) -> Value:
    if isinstance(value, tuple):
        return tuple(float(part) * size for part in value)
    return float(value) * size


def written(value: Exact) -> str | list[str]:
    return [_digits(part) for part in value] if isinstance(value, tuple) else _digits(value)


def _digits(value: Decimal) -> str:
    return f"{value.normalize():f}" if -20 < value.adjusted() < 20 else str(value)


class Parameter:
    def __init__(self, name: str, spec: ParameterSpec) -> None:
        self.name, self._spec = name, spec
        limits = [part for part in (spec.min, spec.max, spec.step) if part]
        self._choices = spec.choices or ([spec.value] if spec.value else [])
        is_range = spec.min and spec.max and not self._choices
        if (spec.value and spec.choices) or not (is_range or (self._choices and not limits)):
            raise ProblemError(
                f"Parameter {name} needs one of: 'min', 'max' and 'step'; 'choices'; a 'value'.",
                spec.line,
            )
        self.formulas: list[Formula] = self._choices or limits
        self._is_constant = not any(formula.names for formula in self.formulas)

    def draw(self, generator: Random, scope: Scope) -> Exact:
        if self._choices:
            return exact(pick(generator, self._choices).value(scope))
        start, step, count = self._constant_steps if self._is_constant else self._steps(scope)
        return start + step * pick(generator, range(count))

    @cached_property
    def count(self) -> int | None:
        """How many values it can take, where that does not depend on another parameter."""
        if self._choices:
            return len({formula.tree for formula in self._choices})
        return self._constant_steps[2] if self._is_constant else None

    @cached_property
    def _constant_steps(self) -> tuple[Decimal, Decimal, int]:
        return self._steps(Scope())

    def _steps(self, scope: Scope) -> tuple[Decimal, Decimal, int]:
        least, greatest, *given = (exact_number(part.number(scope)) for part in self.formulas)
        last_place = min(0, *(int(end.as_tuple().exponent) for end in (least, greatest)))
        step = given[0] if given else Decimal(1).scaleb(last_place)
        if step <= 0:
            raise ProblemError(f"The step of {self.name} must be more than zero.", self._spec.line)
        if least > greatest:
            cause = f"The min of {self.name}, {least}, is more than its max, {greatest}."
            if self._spec.unit and not self._is_constant:
                cause += " A range is in its parameter's unit, but names in it are in the file's."
            raise ProblemError(cause, self._spec.line)
        if (greatest - least) / step > _MOST_STEPS:
            cause = f"The step of {self.name} is too small for its range."
            raise ProblemError(cause, self._spec.line)
        return least, step, math.floor((greatest - least) / step) + 1
