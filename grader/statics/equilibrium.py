"""The equations of a system, and every state that meets them and its limits."""

import math
from collections.abc import Collection
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from grader.statics import explaining, region, vectors
from grader.statics.deadline import check_time
from grader.statics.errors import StaticsError
from grader.statics.region import TOUCHING, Region, RoundLimit
from grader.statics.simplex import Array
from grader.statics.state import State
from grader.statics.system import WHOLE, Key, LimitName, Part, System, Terms

Extreme = Literal["least", "greatest"]

_RESCALED = ("reaction_moment", "load", "extra")
_MOST_EQUATIONS = 1200
_MOST_UNKNOWNS = 1500
# What a search takes as zero. It is far stricter than TOUCHING, so what a search finds then solves.
EXACT = 1e-9


class Outcome(NamedTuple):
    """A quantity is fixed by statics when all of `states` agree on it."""

    states: list[State]
    active: tuple[LimitName, ...]


def _rank_of(matrix: Array) -> int:
    return region.solve(matrix, np.zeros(len(matrix)))[2] if matrix.size else 0


class Equilibrium:
    """Scaled so that no verdict depends on the units. Limits named in `without` are ignored."""

    def __init__(self, system: System, without: Collection[LimitName] = ()) -> None:
        check_time()
        self.system = system
        self._limits = [limit for limit in system.limits if limit.name not in without]
        self._cones = [cone for cone in system.cones if cone.name not in without]
        self._place = dict(zip(system.columns, range(len(system.columns)), strict=True))
        matrix, loads = self._equations()
        largest, known = np.abs(matrix).max(axis=0, initial=0.0).tolist(), loads.tolist()
        if not math.isfinite(sum(largest) + sum(known)):
            raise StaticsError("The lengths or loads are too large to work with.")

        # Forces keep one common scale; couples and unknown loads are brought to it.
        sizes = np.ones(len(largest))
        for key, index in self._place.items():
            if key.kind in _RESCALED and largest[index]:
                sizes[index] = largest[index]
        self.force_unit = max(map(abs, known), default=0.0) or min(
            (limit.bound for limit in system.limits if limit.bound > 0), default=1.0
        )
        self._units = self.force_unit / sizes
        self._matrix, target = matrix / sizes, -loads / self.force_unit
        self._origin, self._basis, self._rank = region.solve(self._matrix, target)
        # What the structure cannot balance. It is also the motion that the loads would start.
        self.imbalance: Array = self._matrix @ self._origin - target

    @property
    def indeterminacy(self) -> int:
        return len(self._place) - self._rank

    @property
    def mechanisms(self) -> int:
        return len(self.imbalance) - self._rank

    @property
    def internal_indeterminacy(self) -> int:
        """What would still be redundant if every force from the ground were known."""
        grounded = {contact.name for contact in self.system.model.contacts if not contact.against}
        inner = [
            index
            for key, index in self._place.items()
            if key.kind not in ("reaction", "reaction_moment")
            and not (key.kind in ("normal", "friction") and key.name in grounded)
        ]
        return len(inner) - _rank_of(self._matrix[:, inner])

    def can_turn(self, body: str) -> bool:
        """Whether some free motion turns it, so that there is a couple on it that nothing holds."""
        first, size = self._rows[Part("body", body)]
        couples = np.eye(len(self._matrix))[:, first + self.system.model.dimensions : first + size]
        return _rank_of(np.hstack([self._matrix, couples])) > self._rank

    def margin(self) -> float:
        """Negative where equilibrium is not possible, and the more so the further from it."""
        unbalanced = float(np.linalg.norm(self.imbalance))
        if unbalanced > EXACT * max(1.0, float(np.abs(self._origin).max(initial=0.0))):
            return -unbalanced
        return self._region.deepest().margin

    def limits_on(self, key: Key) -> tuple[list[LimitName], Array, Array, Array, float]:
        """The flat limits as rows·z ≤ room over the freedoms z, and one force as rate·z + start."""
        found, index = self._region, self._place[key]
        room, unit = found.bounds - found.rows @ found.origin, self._units[index]
        names = [self._names[tag] for tag in found.tags]
        rate, start = unit * found.basis[index], float(unit * found.origin[index])
        return names, found.rows @ found.basis, room, rate, start

    def is_possible(self) -> bool:
        return self.margin() >= -EXACT

    def outcome(self, seek: tuple[Key, Extreme] | None = None) -> Outcome:
        self._require_feasible()
        if not (seek or self._names or self.indeterminacy):
            return Outcome([self._state(self._origin)], ())
        feasible = self._region
        if seek:
            key, extreme = seek
            objective = np.zeros(len(self._place))
            objective[self._place[key]] = 1.0 if extreme == "greatest" else -1.0
            furthest = feasible.interior()[0].furthest(objective)
            if furthest is None:
                raise StaticsError(
                    f"{key.name} has no {extreme} value: nothing slips, tips, goes slack or "
                    "reaches a capacity however far it goes, so the limit is outside its range."
                )
            feasible = furthest
        samples = feasible.samples()
        reached = feasible.reached(samples[0]) if self._names else []
        return Outcome(list(map(self._state, samples)), tuple(self._names[tag] for tag in reached))

    def _state(self, scaled: Array) -> State:
        forces = (scaled * self._units).tolist()
        return State(self.system, dict(zip(self._place, forces, strict=True)))

    def _require_feasible(self) -> None:
        if max(map(abs, self.imbalance.tolist()), default=0.0) > TOUCHING:
            motion = {
                part: tuple(self.imbalance[row : row + size].tolist())
                for part, (row, size) in self._rows.items()
            }
            raise explaining.free_motion(self.system.model, motion)
        if self._names and (deepest := self._region.deepest()).margin < -TOUCHING:
            passed = [self._names[self._region.tags[row]] for row in deepest.rows]
            raise explaining.passed_limits(self.system.model, passed)

    @cached_property
    def _names(self) -> list[LimitName]:
        return [limit.name for limit in self._limits] + [cone.name for cone in self._cones]

    @cached_property
    def _region(self) -> Region:
        rows = np.zeros((len(self._limits), len(self._place)))
        for index, limit in enumerate(self._limits):
            for key, coefficient in limit.terms.items():
                rows[index, self._place[key]] = coefficient
        rows = rows * self._units / self.force_unit
        lengths = np.sqrt((rows * rows).sum(axis=1))
        bounds = np.array([limit.bound for limit in self._limits]) / (self.force_unit * lengths)
        cones = [
            RoundLimit(
                tag,
                (self._place[cone.components[0]], self._place[cone.components[1]]),
                self._row(cone.terms),
            )
            for tag, cone in enumerate(self._cones, len(self._limits))
        ]
        tags = list(range(len(self._limits)))
        found = Region(self._origin, self._basis, rows / lengths[:, None], bounds, tags, cones)
        for cone in cones:
            found.add_facets(cone, [math.tau * step / 8 for step in range(8)])
        return found

    def _row(self, terms: Terms) -> Array:
        row = np.zeros(len(self._place))
        for key, coefficient in terms.items():
            row[self._place[key]] = coefficient
        return row

    def _equations(self) -> tuple[Array, Array]:
        """Forces on each pin; forces and moments, over the length scale, on each body."""
        system, model = self.system, self.system.model
        size, length = model.dimensions, model.length_scale
        heights = {"pin": size, "body": size + model.moment_components}
        rows: dict[Part, tuple[int, int]] = {}
        self._rows = rows
        count = 0
        for part in system.parts:
            rows[part] = (count, heights[part.kind])
            count += heights[part.kind]
        if count > _MOST_EQUATIONS or len(self._place) > _MOST_UNKNOWNS:
            raise StaticsError(
                f"The structure has {count} equations and {len(self._place)} unknown forces. "
                f"The limits are {_MOST_EQUATIONS} and {_MOST_UNKNOWNS}."
            )
        pivot = next(iter(model.points.values()), ())
        on_bodies = model.points.items() if WHOLE in rows or model.bodies else ()
        arms = {
            name: vectors.scale(vectors.subtract(at, pivot), 1 / length) for name, at in on_bodies
        }
        table = np.zeros((len(self._place) + 1, count + len(system.ties)))
        # A flat view takes single numbers several times faster than the array does.
        cells: Any = table.reshape(-1).data
        top, height = 0, table.shape[1]
        for actions in (*system.columns.values(), system.known):
            for part, at, force, couple in actions:
                first, equations = rows[part]
                first += top
                if size == 2 and force:
                    # Written out, because this is the innermost loop of every solve in the plane.
                    x, y = force
                    cells[first] += x
                    cells[first + 1] += y
                    if equations > size:
                        cells[first + 2] += arms[at][0] * y - arms[at][1] * x
                elif force:
                    moment = vectors.cross(arms[at], force) if equations > size else ()
                    for cell, entry in enumerate(force + moment, first):
                        if entry:
                            cells[cell] += entry
                if couple:
                    for cell, entry in enumerate(couple, first + size):
                        cells[cell] += entry / length
            top += height
        table = table.T
        for row, tie in enumerate(system.ties, count):
            table[row, :-1] = self._row(tie)
        return table[:, :-1], table[:, -1]
