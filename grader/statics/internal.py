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
    """The part of a spread load that one edge carries, from `start` to `end` on the load's line."""

    line: Line
    density: Polynomial
    direction: Vector
    start: float
    end: float


def diagrams(model: Model, system: System, forces: Mapping[Key, float], ends: Ends) -> Diagrams:
    way = "-".join(ends)
    found = covers(model, ends)
    if not found:
        cables = [each.name for each in model.cables if set(ends) <= set(each.run)]
        advice = f" For the cable, ask tension({cables[0]})." if cables else ""
        raise StaticsError(
            f"No bar joins {way}, and no body has straight members all that way.{advice}"
        )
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
            if node[member[0]] != node[member[1]]:
                self._split(member, list(dict.fromkeys(node.values())))
        self._neighbours: dict[str, list[str]] = defaultdict(list)
        for first, second in self._spreads:
            self._neighbours[first].append(second)
            self._neighbours[second].append(first)
        joined = self._reach(next(iter(self._neighbours)))
        if len(joined) < len(self._neighbours):
            raise self._not_fixed("its members do not all join")

        self._faces = {
            contact.name: {node[point] for point in contact.points}
            for contact in model.contacts
            if body.name in (contact.body, contact.against)
        }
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
        behind, ahead = sorted(edge, key=lambda name: line.projection(self._model.points[name]))
        force, moment = self._side((behind, ahead), line.at(start))
        across = vectors.quarter_turn(line.direction) if len(force) == 2 else (0.0, 0.0, 0.0)
        along_load: Polynomial = ()
        across_load: Polynomial = ()
        for under, density, direction, first, last in self._spreads[edge]:
            is_forward = vectors.dot(under.direction, line.direction) > 0
            origin, rate = (first, 1.0) if is_forward else (last, -1.0)
            density = polynomials.substituted(density, origin, rate)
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
        for name, corners in self._faces.items():
            if corners & side and corners - side:
                raise self._not_fixed(f"the pressure on the face {name} can be spread in many ways")
        model = self._model
        acting = [(model.points[a.at], a.force, a.couple) for a in self._actions if a.at in side]
        acting += [
            (spread.line.start, *loads.spread_resultant(*spread))
            for other, spreads in self._spreads.items()
            for spread in spreads
            if side.issuperset(other)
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
            stretch = line.overlap(*(self._model.points[name] for name in edge))
            if stretch and start < sum(stretch) / 2 < end:
                spreads.append(Spread(line, density, load.direction, *stretch))
                carried += stretch[1] - stretch[0]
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
