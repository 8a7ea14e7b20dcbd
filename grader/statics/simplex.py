"""A dense simplex method for the small programmes of statics.

SciPy's takes 2 ms a call and 0.7 s to import, and a search calls this dozens of times.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.statics.deadline import check_time

Array = NDArray[np.float64]

_ZERO = 1e-11
_LEAST_PIVOT = 1e-9


class Optimum(NamedTuple):
    """`prices` says how much each row holds the objective back."""

    point: Array
    prices: Array


def maximise(objective: Array, rows: Array, bounds: Array) -> Optimum | None:
    """The greatest `objective·z` with `rows z ≤ bounds`, which must be feasible. None if endless.

    It solves the dual, whose table has only as many rows as `z` has entries.
    """
    count, size = rows.shape
    signs = np.where(objective < 0, -1.0, 1.0)
    table = np.zeros((size + 2, count + size + 1))
    table[:size, :count] = rows.T * signs[:, None]
    table[:size, count:-1] = np.eye(size)
    table[:size, -1] = np.abs(objective)
    table[size, :count] = bounds
    table[size + 1] = -table[:size].sum(axis=0)
    basis = list(range(count, count + size))

    _descend(table, basis, size + 1, count)
    if table[size + 1, -1] < -_LEAST_PIVOT:
        return None
    for row in range(size):
        if basis[row] >= count and count:
            column = int(np.abs(table[row, :count]).argmax())
            if abs(table[row, column]) > _LEAST_PIVOT:
                _pivot(table, basis, row, column)
    _descend(table, basis, size, count)

    prices = np.zeros(count + size)
    prices[basis] = table[:size, -1]
    return Optimum(-table[size, count:-1] * signs, prices[:count])


def _descend(table: Array, basis: list[int], cost_row: int, count: int) -> None:
    size = len(basis)
    costs = table[cost_row, :count]
    steps = 0
    while count and costs[column := int(costs.argmin())] < -_ZERO:
        check_time()
        steps += 1
        # Bland's rule is slow but cannot cycle, so it takes over if the steepest one stalls.
        may_cycle = steps > 50 + 4 * size
        if may_cycle:
            column = int((costs < -_ZERO).argmax())
        entries, values = table[:size, column].tolist(), table[:size, -1].tolist()
        candidates = [
            (round(max(values[row], 0.0) / entry, 13), basis[row] if may_cycle else -entry, row)
            for row, entry in enumerate(entries)
            if entry > _LEAST_PIVOT
        ]
        if candidates:
            _pivot(table, basis, min(candidates)[2], column)
        else:
            costs[column] = 0.0  # Only rounding can make a feasible programme's dual endless.


def _pivot(table: Array, basis: list[int], row: int, column: int) -> None:
    scaled = table[row] / table[row, column]
    table -= table[:, column, None] * scaled
    table[row] = scaled
    basis[row] = column
