"""Internal forces: cut a body, and add up what acts on one side of the cut."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from grader.statics import loads, polynomials, vectors
from grader.statics.assembly import bodies_loaded, load_actions
from grader.statics.deadline import check_time
from grader.statics.diagrams import Diagram, Diagrams, Piece
from grader.statics.errors import StaticsError
from grader.statics.members import Line, covers
from grader.statics.model import Body, Ends, LineLoad, Model
from grader.statics.polynomials import Polynomial
from grader.statics.system import Action, Key, Part, System
from grader.statics.vectors import Vector


class Spread(NamedTuple):
    """A spread load on one edge. `density` is in the distance from the edge's first end."""

    density: Polynomial
    direction: Vector


def diagrams(model: Model, system: System, forces: Mapping[Key, float], ends: Ends) -> Diagrams:
    way = "-".join(ends)
    found = covers(model, ends)
    if not found:
        raise StaticsError(f"No bar joins {way}, and no body has straight members all that way.")
    line = Line.between(model, ends)
    pieces: list[tuple[Piece, Piece, Piece]] = []
    for cover in found:
        body = next(body for body in model.bodies if body.name == cover.body)
        skeleton = Skeleton(model, body, _actions_on(model, system, forces, body), ends)
        pieces += skeleton.pieces(line, cover.start, cover.end)
    largest = max([abs(size) for key, size in forces.items() if key.kind == "hinge"], default=0.0)
    negligible = 1e-9 * max(largest, loads.force_scale(model))
    axial, shear, bending = zip(*pieces, strict=True)
    is_plane = model.dimensions == 2
    return Diagrams(
        Diagram(f"axial force along {way}", axial, negligible),
        Diagram(f"shear along {way}", shear if is_plane else (), negligible),
        Diagram(f"bending along {way}", bending if is_plane else (), negligible * line.length),
    )


def _actions_on(
    model: Model, system: System, forces: Mapping[Key, float], body: Body
) -> list[Action]:
    """All but the spread loads."""
    part = Part("body", body.name)
    solved = [
        Action(part, at, vectors.scale(force, forces[key]), vectors.scale(couple, forces[key]))
        for key, actions in system.columns.items()
        if key.kind != "load"
        for target, at, force, couple in actions
        if target == part
    ]
    applied = [
        action
        for load in model.loads
        if not isinstance(load, LineLoad)
        for action in load_actions(model, load, system.parts)
        if action.part == part
    ]
    return solved + applied


class Skeleton:
    """A body's members, split into edges at every point where something acts or joins."""

    def __init__(self, model: Model, body: Body, actions: list[Action], cuts: Ends) -> None:
        self._model, self._body = model, body
        line_loads = [
            (load, cover)
            for load in model.loads
            if isinstance(load, LineLoad)
            for cover in bodies_loaded(model, load)
            if cover.body == body.name
        ]
        names = [*body.points, *cuts, *(action.at for action in actions)]
        names += [end for load, _ in line_loads for end in load.ends]
        node = self._merged(names)
        self._spreads: dict[Ends, list[Spread]] = {}
        for member in body.members:
            self._split(member, list(dict.fromkeys(node.values())))
        self._neighbours: dict[str, list[str]] = defaultdict(list)
        for first, second in self._spreads:
            self._neighbours[first].append(second)
            self._neighbours[second].append(first)
        joined = self._reach(next(iter(self._neighbours)))
        if len(joined) < len(self._neighbours):
            raise self._not_fixed("its members do not all join")

        self._actions = [action._replace(at=node[action.at]) for action in actions]
        sizes = [vectors.norm(action.force + action.couple) for action in actions]
        for action, size in zip(self._actions, sizes, strict=True):
            if action.at not in joined and size > 1e-9 * max(sizes):
                raise self._not_fixed(f"no member joins it to {action.at}, where a force acts")
        for load, cover in line_loads:
            self._spread(load, cover.start, cover.end)

    def pieces(self, line: Line, start: float, end: float) -> list[tuple[Piece, Piece, Piece]]:
        points = self._model.points
        found = []
        for edge in self._spreads:
            overlap = line.overlap(points[edge[0]], points[edge[1]])
            if overlap and start < sum(overlap) / 2 < end:
                found.append(self._piece(line, edge, *overlap))
        return sorted(found)

    def _piece(
        self, line: Line, edge: Ends, start: float, end: float
    ) -> tuple[Piece, Piece, Piece]:
        own = Line.between(self._model, edge)
        is_forward = vectors.dot(own.direction, line.direction) > 0
        force, moment = self._side(edge if is_forward else (edge[1], edge[0]), line.at(start))
        across = vectors.quarter_turn(line.direction) if len(force) == 2 else (0.0, 0.0, 0.0)
        along_load: Polynomial = ()
        across_load: Polynomial = ()
        for density, direction in self._spreads[edge]:
            if not is_forward:
                density = polynomials.substituted(density, own.length, -1.0)
            pull = -vectors.dot(direction, line.direction)
            along_load = polynomials.plus(along_load, density, pull)
            across_load = polynomials.plus(across_load, density, vectors.dot(direction, across))
        axial = polynomials.integral(along_load, -vectors.dot(force, line.direction))
        shear = polynomials.integral(across_load, vectors.dot(force, across))
        bending = polynomials.integral(shear, -moment[0])
        return Piece(start, end, axial), Piece(start, end, shear), Piece(start, end, bending)

    def _side(self, edge: Ends, cut: Vector) -> tuple[Vector, Vector]:
        """The force, and moment about the cut, of all that lies behind an edge's first end."""
        check_time()
        side = self._reach(edge[0], avoiding=edge)
        if edge[1] in side:
            raise self._not_fixed(f"{'-'.join(edge)} is part of a closed loop")
        model = self._model
        acting = [(model.points[a.at], a.force, a.couple) for a in self._actions if a.at in side]
        for other, spreads in self._spreads.items():
            if spreads and side.issuperset(other):
                line = Line.between(model, other)
                acting += [
                    (line.start, *loads.spread_resultant(line, *spread, 0.0, line.length))
                    for spread in spreads
                ]
        forces = [force for _, force, _ in acting if force]
        moments = [couple for _, _, couple in acting if couple]
        moments += [vectors.cross(vectors.subtract(at, cut), f) for at, f, _ in acting if f]
        return (
            vectors.total(forces, model.dimensions),
            vectors.total(moments, model.moment_components),
        )

    def _merged(self, names: list[str]) -> dict[str, str]:
        """Points in one place are one node."""
        near = 1e-7 * self._model.length_scale
        by_place: dict[tuple[int, ...], str] = {}
        return {
            name: by_place.setdefault(
                tuple(round(coordinate / near) for coordinate in self._model.points[name]), name
            )
            for name in dict.fromkeys(names)
        }

    def _split(self, member: Ends, nodes: list[str]) -> None:
        check_time()
        line = Line.between(self._model, member)
        stations = sorted(
            (distance, name)
            for name in nodes
            if (distance := line.distance_along(self._model.points[name])) is not None
            and -line.slack <= distance <= line.length + line.slack
        )
        for (_, first), (_, second) in pairwise(stations):
            if (second, first) not in self._spreads:
                self._spreads[first, second] = []

    def _spread(self, load: LineLoad, start: float, end: float) -> None:
        line = Line.between(self._model, load.ends)
        density = loads.intensity(line, load)
        carried = 0.0
        for edge, spreads in self._spreads.items():
            first, second = (line.distance_along(self._model.points[name]) for name in edge)
            if first is not None and second is not None and start < (first + second) / 2 < end:
                local = polynomials.substituted(density, first, 1.0 if second > first else -1.0)
                spreads.append(Spread(local, load.direction))
                carried += abs(second - first)
        if abs(carried - (end - start)) > 2 * line.slack:
            raise self._not_fixed(f"its members do not lie under the load on {'-'.join(load.ends)}")

    def _reach(self, start: str, avoiding: Ends | None = None) -> set[str]:
        reached, waiting = {start}, [start]
        while waiting:
            here = waiting.pop()
            for other in self._neighbours[here]:
                if other not in reached and (here, other) != avoiding:
                    reached.add(other)
                    waiting.append(other)
        return reached

    def _not_fixed(self, reason: str) -> StaticsError:
        return StaticsError(f"Statics does not fix the forces inside {self._body.name}: {reason}.")
