"""The joints, bodies and sections that a person would draw, and the equations that each gives.

Only changes matter here: if some forces are off by given amounts, by how much is another off?
The loads cancel out of that question, so the equations hold unknown forces alone.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import combinations, islice, pairwise

import numpy as np

from grader.statics import vectors
from grader.statics.simplex import Array
from grader.statics.system import Action, Key, LimitName, Part, System, Terms
from grader.statics.vectors import Vector

FreeBody = frozenset[Part]
_Link = tuple[Part, Part]

_MOST_EQUATIONS = 120
_MOST_SECTIONS = 12
_ROUNDING = 1e-7


class FreeBodies:
    """`active` are the limits reached, which tie friction to its normal force."""

    def __init__(self, system: System, active: Collection[LimitName]) -> None:
        self._system = system
        reached = [limit.terms for limit in system.limits if limit.name in active]
        self._ties = [terms for terms in system.ties + reached if len(terms) > 1]
        self._equations: dict[FreeBody, tuple[list[Key], Array]] = {}
        self._wrenches: dict[Key, list[tuple[Part, Vector]]] = {}

    def equations(self, target: Key, sources: Collection[Key]) -> Iterator[Terms]:
        """Each equation of one free body that holds `target` and one of `sources`."""
        found = [tie for tie in self._ties if target in tie]
        for body in dict.fromkeys([*self._plain, *self._sections(target, sources)]):
            if self._wrench(target, body) and any(self._wrench(key, body) for key in sources):
                if body not in self._equations:
                    self._equations[body] = self._equations_of(body)
                keys, rows = self._equations[body]
                found += [
                    {
                        key: term
                        for key, term in zip(keys, row, strict=True)
                        if abs(term) > _ROUNDING
                    }
                    for row in rows[np.abs(rows[:, keys.index(target)]) > _ROUNDING].tolist()
                ]
        return (
            terms for terms in found if target in terms and not terms.keys().isdisjoint(sources)
        )

    def _wrench(self, key: Key, body: FreeBody) -> Vector:
        """What one of an unknown force does to a free body. Empty where it is not cut."""
        if key not in self._wrenches:
            actions = self._system.columns[key]
            self._wrenches[key] = [(action.part, self._about_origin(action)) for action in actions]
        acting = [wrench for part, wrench in self._wrenches[key] if part in body]
        if not acting:
            return ()
        total = acting[0] if len(acting) == 1 else vectors.total(acting, len(acting[0]))
        return total if max(map(abs, total)) > _ROUNDING else ()

    def _about_origin(self, action: Action) -> Vector:
        model = self._system.model
        force = action.force or (0.0,) * model.dimensions
        moment = vectors.cross(model.points[action.at], force)
        moment = vectors.add(moment, action.couple) if action.couple else moment
        return force + vectors.scale(moment, 1 / model.length_scale)

    def _equations_of(self, body: FreeBody) -> tuple[list[Key], Array]:
        """The unknown forces on it, and a row of their coefficients for each equation."""
        cut = {key: wrench for key in self._system.columns if (wrench := self._wrench(key, body))}
        keys, table = list(cut), np.array(list(cut.values())).T
        ties = [[tie.get(key, 0.0) for key in keys] for tie in self._ties if tie.keys() <= {*keys}]
        table = np.vstack([table, *ties])
        for index, key in enumerate(keys):
            # A face's first corner stands for its whole normal force; the others only move it.
            if key.kind == "normal" and key.which:
                table[:, index] -= table[:, keys.index(key._replace(which=0))]
        sums_of_forces = table[: self._system.model.dimensions]
        return keys, np.vstack([sums_of_forces, _eliminations(table)])

    @cached_property
    def _neighbours(self) -> dict[Part, list[Part]]:
        links: dict[Part, dict[Part, None]] = {part: {} for part in self._system.parts}
        for key in self._system.columns:
            for first, second in self._links_of(key):
                links[first][second] = links[second][first] = None
        return {part: list(others) for part, others in links.items()}

    def _links_of(self, key: Key) -> list[_Link]:
        if key.kind == "load":
            return []
        parts = dict.fromkeys(action.part for action in self._system.columns[key])
        return [(min(pair), max(pair)) for pair in pairwise(parts)]

    @cached_property
    def _plain(self) -> list[FreeBody]:
        """Each pin; each body bare, with its own pins and with all its pins; and the whole."""
        model, parts = self._system.model, self._system.parts
        found = [frozenset([part]) for part in parts]
        for body in model.bodies:
            own = [point for point in body.points if len(model.bodies_at(point)) == 1]
            for points in (own, body.points):
                found.append(
                    frozenset([Part("body", body.name), *(Part("pin", p) for p in points)])
                )
        anchors = {
            pin
            for support in model.supports
            if len(self._neighbours[pin := Part("pin", support.at)]) == 1
            and not model.bodies_at(support.at)
        }
        return [*found, frozenset(parts), frozenset(parts) - anchors]

    def _sections(self, target: Key, sources: Collection[Key]) -> list[FreeBody]:
        """Both sides of each cut through the target, or else a source, and up to two more links."""
        through = self._links_of(target) or [
            link for key in sources for link in self._links_of(key)
        ]
        sides = (
            self._side(start, cut) for link in through for cut in self._cuts(link) for start in link
        )
        return list(islice(sides, 2 * _MOST_SECTIONS))

    def _cuts(self, link: _Link) -> Iterator[set[_Link]]:
        """Links part the structure when each loop passes through them an even number of times."""
        loops = self._loops
        alike: dict[int, list[_Link]] = defaultdict(list)
        for other, marks in loops.items():
            alike[marks].append(other)
        if not loops[link]:
            yield {link}
            return
        for other, marks in loops.items():
            if marks == loops[link] and other != link:
                yield {link, other}
            elif marks and other != link:
                thirds = alike.get(marks ^ loops[link], [])
                yield from ({link, other, third} for third in thirds if third > other)

    @cached_property
    def _loops(self) -> dict[_Link, int]:
        """For each link, one bit for each independent loop that passes through it."""
        parent: dict[Part, Part] = {}
        order: list[Part] = []
        for root in self._neighbours:
            waiting = [] if root in parent else [root]
            parent.setdefault(root, root)
            for part in waiting:
                fresh = [other for other in self._neighbours[part] if other not in parent]
                parent |= dict.fromkeys(fresh, part)
                waiting += fresh
            order += waiting
        loops: dict[_Link, int] = {}
        open_loops = dict.fromkeys(order, 0)
        for part, others in self._neighbours.items():
            for other in others:
                if part < other and parent[part] != other and parent[other] != part:
                    bit = loops[part, other] = 1 << len(loops)
                    open_loops[part] ^= bit
                    open_loops[other] ^= bit
        for part in reversed(order):
            if (above := parent[part]) != part:
                loops[min(part, above), max(part, above)] = open_loops[part]
                open_loops[above] ^= open_loops[part]
        return loops

    def _side(self, start: Part, cut: set[_Link]) -> FreeBody:
        reached, waiting = {start}, [start]
        for part in waiting:
            for other in self._neighbours[part]:
                if other not in reached and (min(part, other), max(part, other)) not in cut:
                    reached.add(other)
                    waiting.append(other)
        return frozenset(reached)


def _eliminations(table: Array) -> Array:
    """The combinations of rows that leave out as many unknowns as can be left out.

    These are the equations that people choose: moments about where two unknowns meet, or forces
    at right angles to one.
    """
    _, values, rows = np.linalg.svd(table, full_matrices=False)
    rank = int((values > _ROUNDING * values[0]).sum())
    rows = rows[:rank]
    if rank == 1:
        return np.asarray(rows)
    left_out = list(islice(combinations(range(table.shape[1]), rank - 1), _MOST_EQUATIONS))
    _, sizes, weights = np.linalg.svd(rows.T[np.array(left_out)])
    return np.asarray(weights[sizes[:, -1] > _ROUNDING, -1] @ rows)
