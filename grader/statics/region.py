"""The solutions of `A x = b` that keep within `G x ≤ h`. Linear algebra on numbers near 1."""

import math
import random
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from grader.statics.simplex import Array, maximise

# A singular value below this share of the largest is zero.
_RANK = 1e-9
# A limit this near to its bound is reached.
TOUCHING = 1e-6
_PRICED = 1e-7
_MOST_CUTS = 60


class RoundLimit(NamedTuple):
    """The norm of two entries of x is at most `allowance·x`."""

    tag: int
    entries: tuple[int, int]
    allowance: Array

    def excess(self, x: Array) -> float:
        return math.hypot(x[self.entries[0]], x[self.entries[1]]) - float(self.allowance @ x)

    def heading(self, x: Array) -> float:
        return math.atan2(x[self.entries[1]], x[self.entries[0]])

    def along(self, heading: float) -> Array:
        row = np.zeros_like(self.allowance)
        row[list(self.entries)] = math.cos(heading), math.sin(heading)
        return row


class Deepest(NamedTuple):
    """The point furthest inside the limits, and the rows that keep it from going further."""

    margin: float
    point: Array
    rows: list[int]


def solve(matrix: Array, target: Array) -> tuple[Array, Array, int]:
    """The least-squares solution, a basis of the null space in columns, and the rank."""
    equations, unknowns = matrix.shape
    if equations >= unknowns:
        direct = _solve_square if equations == unknowns else _solve_tall
        with suppress(np.linalg.LinAlgError):
            if (only := direct(matrix, target)) is not None:
                return only, np.zeros((unknowns, 0)), unknowns
    left, values, right = np.linalg.svd(matrix, full_matrices=unknowns > equations)
    rank = int((values > _RANK * max(values.max(initial=0.0), 1.0)).sum())
    solution = right[:rank].T @ (left[:, :rank].T @ target / values[:rank])
    return solution, right[rank:].T, rank


def _solve_square(matrix: Array, target: Array) -> Array | None:
    """Most structures are determinate. A second, generic right side shows a near-singular one."""
    both = np.linalg.solve(matrix, np.array((target, _generic(len(target), 0))).T)
    is_tame = math.hypot(*both.ravel().tolist()) < 1e6
    return np.asarray(both[:, 0], dtype=np.float64) if is_tame else None


def _solve_tall(matrix: Array, target: Array) -> Array | None:
    """Each step of a search has equations to spare, and this is several times faster than an SVD.

    The normal equations square the condition, so they serve only where it is small, and a second
    pass wins back the digits that they lose.
    """
    inverse = np.linalg.inv(matrix.T @ matrix)
    if not np.abs(inverse).max(initial=0.0) < 1e5:
        return None
    rough = inverse @ (target @ matrix)
    return np.asarray(rough + inverse @ ((target - matrix @ rough) @ matrix), dtype=np.float64)


@lru_cache(maxsize=64)
def _generic(size: int, seed: int) -> Array:
    """Numbers in no special relation, the same on every run."""
    generator = random.Random(seed)
    return np.array([2 * generator.random() - 1 for _ in range(size)])


@dataclass
class Region:
    """x = origin + basis·z with rows·x ≤ bounds. `tags` says which limit each row stands for.

    Round limits are met by adding a flat row wherever a solution passes one.
    """

    origin: Array
    basis: Array
    rows: Array
    bounds: Array
    tags: list[int]
    round_limits: list[RoundLimit]
    # Asking whether there is a feasible point, and then for one, is the same programme twice.
    _deepest: tuple[Deepest, Deepest] | None = field(default=None, init=False, repr=False)

    @property
    def freedom(self) -> int:
        return int(self.basis.shape[1])

    def deepest(self) -> Deepest:
        """Its margin is negative where no point meets every limit."""
        while True:
            found = self._deepest_of_flat()
            if found.margin < -TOUCHING or not self._cut(found.point, min(found.margin, 0.0)):
                return found

    def furthest(self, objective: Array) -> "Region | None":
        """The part of a feasible region where `objective·x` is greatest; None if it is endless."""
        while True:
            reduced, slack, movable = self._reduced()
            optimum = maximise(objective @ self.basis, reduced[movable], slack[movable])
            if optimum is None:
                return None
            point = self.origin + self.basis @ optimum.point
            if not self._cut(point, 0.0):
                return self._held(point, movable[optimum.prices > _PRICED].tolist())

    def interior(self) -> "tuple[Region, float]":
        """The same feasible points, about an origin that is free to move by the margin given.

        Limits that no feasible point can leave become equations, until there is room in what is
        left. So a quantity that only the limits fix comes out constant.
        """
        region = self
        while region.freedom and len(region.bounds):
            found = region._deepest_of_flat(only_movable=True)
            if region._cut(found.point, min(found.margin, 0.0)):
                continue
            if found.margin > TOUCHING:
                return replace(region, origin=found.point), found.margin
            region = region._held(found.point, found.rows)
        return region, 1.0

    def samples(self) -> list[Array]:
        """Feasible points on which anything that is not constant differs. The first is central."""
        region, room = self.interior()
        if not region.freedom:
            return [region.origin]
        step = _generic(region.freedom, 1)
        move = region.basis @ step * (0.9 * room / np.linalg.norm(step))
        return [region.origin, region.origin + move, region.origin - move]

    def reached(self, point: Array) -> list[int]:
        """The tags of the limits that a point touches."""
        near = 2 * TOUCHING * max(1.0, float(np.abs(point).max(initial=0.0)))
        flat = [self.tags[row] for row in np.flatnonzero(self.bounds - self.rows @ point < near)]
        curved = [limit.tag for limit in self.round_limits if limit.excess(point) > -near]
        return list(dict.fromkeys(flat + curved))

    def _reduced(self) -> "tuple[Array, Array, np.ndarray]":
        reduced = self.rows @ self.basis
        movable = np.flatnonzero(np.abs(reduced).max(axis=1, initial=0.0) > 1e-8)
        return reduced, self.bounds - self.rows @ self.origin, movable

    def _deepest_of_flat(self, only_movable: bool = False) -> Deepest:
        self._deepest = self._deepest or self._find_deepest()
        return self._deepest[only_movable]

    def _find_deepest(self) -> tuple[Deepest, Deepest]:
        """Within all the flat limits, and within only those that a move can change."""
        reduced, slack, movable = self._reduced()
        found = Deepest(1.0, self.origin, [])
        if len(movable):
            # The last variable is the margin, which every row gives way to and which stops at 1.
            rows = np.zeros((len(movable) + 1, self.freedom + 1))
            rows[:-1, :-1], rows[:, -1] = reduced[movable], 1.0
            optimum = maximise(rows[-1], rows, np.append(slack[movable], 1.0))
            assert optimum is not None
            point = self.origin + self.basis @ optimum.point[:-1]
            priced = movable[optimum.prices[:-1] > _PRICED].tolist()
            found = Deepest(float(optimum.point[-1]), point, priced)
        slack[movable] = np.inf
        if slack.min(initial=np.inf) < found.margin:
            return Deepest(float(slack.min()), found.point, [int(slack.argmin())]), found
        return found, found

    def _cut(self, point: Array, margin: float) -> bool:
        """Add a row for each round limit that the point passes. Says whether there was one."""
        passed = [
            limit
            for limit in self.round_limits
            if limit.excess(point) > 1e-11 - 2 * margin and self.tags.count(limit.tag) < _MOST_CUTS
        ]
        for limit in passed:
            self.add_facets(limit, [limit.heading(point)])
        return bool(passed)

    def add_facets(self, limit: RoundLimit, headings: list[float]) -> None:
        facets = np.array([limit.along(heading) - limit.allowance for heading in headings])
        self.rows = np.vstack((self.rows, facets / np.linalg.norm(facets, axis=1)[:, None]))
        self.bounds = np.append(self.bounds, np.zeros(len(headings)))
        self.tags = self.tags + [limit.tag] * len(headings)
        self._deepest = None

    def _held(self, point: Array, rows: list[int]) -> "Region":
        """The region in which these rows stay as they are at the point."""
        equations = [self.rows[row] for row in rows]
        for limit in self.round_limits:
            # A cone is touched along one ray, so its direction is held too.
            if any(self.tags[row] == limit.tag for row in rows):
                equations.append(limit.along(limit.heading(point) + math.pi / 2))
        if not equations:
            return replace(self, origin=point)
        _, values, right = np.linalg.svd(np.array(equations) @ self.basis)
        rank = max(int((values > 1e-7 * values[0]).sum()), 1)
        return replace(self, origin=point, basis=self.basis @ right[rank:].T)
