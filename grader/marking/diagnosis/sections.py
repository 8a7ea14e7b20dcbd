"""Carries a student's errors through a section, to the internal forces of a body.

The solver adds up what lies behind a cut. So each way of working becomes a state whose forces
behind the cut are off by as much as the student's.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.problems import Variant
from grader.problems.asking import Asked
from grader.problems.expressions.values import as_number
from grader.problems.queries import QUERIES
from grader.statics import vectors
from grader.statics.members import Line, covers
from grader.statics.model import Ends, Model
from grader.statics.state import State
from grader.statics.system import Action, Key, Part, Terms
from grader.statics.vectors import Vector

_AT_A_SECTION = ("axial", "shear", "bending")
_ADDED = Key("reaction", "")


def shifted(state: State, errors: Terms) -> State:
    changed = {key: state.forces[key] + size for key, size in errors.items()}
    return State(state.system, state.forces | changed)


def with_action(state: State, action: Action) -> State:
    system = replace(state.system, columns={**state.system.columns, _ADDED: [action]})
    return State(system, {**state.forces, _ADDED: 1.0})


def ways_cut(asked: Asked, model: Model) -> list[Ends]:
    """The straight ways through bodies whose internal forces a question asks for."""
    ways = [
        (call.parts[0].label, call.parts[1].label)
        for call in asked.queries
        if QUERIES[call.label].arguments[:2] == ("point", "point")
    ]
    return [way for way in dict.fromkeys(ways) if _is_in_body(way, model)]


def _is_in_body(way: Ends, model: Model) -> bool:
    return way not in model.bars and way[::-1] not in model.bars


def either_side(state: State, way: Ends, errors: Terms) -> Iterator[State]:
    """Working from the start of the way, and then from its end."""
    if not errors:
        return
    model = state.model
    bodies = [cover.body for cover in covers(model, way)]
    pins = {
        point: body.name for body in model.bodies if body.name in bodies for point in body.points
    }
    errors = dict(errors)
    for (part, at, force, _), size in _actions(state, errors):
        # A pin hands on to the body whatever reaches it.
        if part.kind == "pin" and at in pins:
            for axis, component in enumerate(force):
                hinge = Key("hinge", at, (pins[at], axis))
                errors[hinge] = errors.get(hinge, 0.0) + size * component
    from_start = shifted(state, errors)
    yield from_start

    start, body = model.points[way[0]], Part("body", bodies[0])
    forces, couples = [], []
    for (part, at, force, couple), size in _actions(state, errors):
        if part == body:
            forces.append(vectors.scale(force or (0.0,) * model.dimensions, -size))
            couples.append(vectors.cross(vectors.subtract(model.points[at], start), forces[-1]))
            couples += [vectors.scale(couple, -size)] if couple else []
    totals = (
        vectors.total(forces, model.dimensions),
        vectors.total(couples, model.moment_components),
    )
    yield with_action(from_start, Action(body, way[0], *totals))


def _actions(state: State, errors: Terms) -> list[tuple[Action, float]]:
    return [(action, size) for key, size in errors.items() for action in state.system.columns[key]]


def latest_cut(variant: Variant, offsets: Mapping[str, Vector]) -> Action | None:
    """What would put the student's errors into the last section that they got wrong."""
    model, scope = variant.solution.model, variant.solution.cases[0].scope
    by_section: dict[tuple[Ends, float], dict[str, float]] = {}
    for name, (offset, *_) in offsets.items():
        asked = variant.asked(name)
        for way in ways_cut(asked, model):
            call = asked.queries[0]
            if call.label in _AT_A_SECTION and len(call.parts) == 3:
                place = (way, as_number(call.parts[2].value(scope)))
                by_section.setdefault(place, {})[call.label] = offset
    if not by_section or model.dimensions != 2:
        return None
    (way, distance), errors = by_section.popitem()
    axial, shear, bending = (errors.get(label, 0.0) for label in _AT_A_SECTION)
    along = Line.between(model, way).direction
    force = vectors.add(
        vectors.scale(along, -axial), vectors.scale(vectors.quarter_turn(along), shear)
    )
    body = Part("body", covers(model, way)[0].body)
    return Action(body, way[0], force, (shear * distance - bending,))
