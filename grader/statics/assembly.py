"""Takes a model apart. Each bar, cable, support, hinge and contact gives its unknown forces."""

import math
from collections.abc import Callable, Collection
from functools import lru_cache, partial

from grader.statics import cables, loads, vectors
from grader.statics.errors import MisplacedLoad, StaticsError
from grader.statics.members import Cover, Line, covers
from grader.statics.model import (
    Cable,
    Capacity,
    Contact,
    Couple,
    Drum,
    Ends,
    Force,
    LineLoad,
    Load,
    Model,
)
from grader.statics.system import WHOLE, Action, Cone, Key, Limit, LimitName, Part, System
from grader.statics.vectors import Vector

_SQUARE_ENOUGH = math.sin(math.radians(2))
# As a share of its radius, how far rounding can move a contact's normal off a circle's centre.
OFF_CENTRE = 0.03

_Pins = tuple[Part, Part]
# Makes an Action without the call in Python that its own constructor is, twice for every bar.
_action: Callable[[tuple[Part, str, Vector, Vector]], Action] = partial(tuple.__new__, Action)


def assemble(model: Model) -> System:
    system = System(model)
    bars = _bars(model.bars)
    system.columns = {key: _pull(model, pins, 1.0, "Bar") for key, pins in bars}
    for key, _ in bars if model.capacity != Capacity() else ():
        _add_capacity(system, key, f"{key.name}-{key.which}")
    for cable in model.cables:
        _add_cable(system, cable)
    for spring in model.springs:
        system.known += _pull(model, _pins(spring.ends), model.spring_tension(spring), "Spring")
    for body in model.bodies:
        system.columns |= _hinges(body.name, body.points, model.dimensions)
    _add_supports(system)
    for contact in model.contacts:
        _add_contact(system, contact)

    held = [*system.columns.values(), system.known]
    parts = {action.part: None for actions in held for action in actions} or {WHOLE: None}
    system.parts = list(parts)
    for index, load in enumerate(model.loads):
        try:
            system.known += load_actions(model, load, parts.keys())
        except StaticsError as error:
            raise MisplacedLoad(str(error), index) from None
    for unknown in model.unknown_loads:
        system.columns[Key("load", unknown.name)] = [
            action
            for load in unknown.loads
            if any(loads.size_of(load))
            for action in load_actions(model, load, parts.keys())
        ]
    return system


@lru_cache(maxsize=256)
def _bars(bars: tuple[Ends, ...]) -> list[tuple[Key, _Pins]]:
    """Every variant of a truss names the same bars and pins, and finding them beats making them."""
    return [(Key("bar", *ends), _pins(ends)) for ends in bars]


def _pins(ends: Ends) -> _Pins:
    return Part("pin", ends[0]), Part("pin", ends[1])


def _pull(model: Model, pins: _Pins, tension: float, kind: str) -> list[Action]:
    one, other = pins
    first, second = one.name, other.name
    start, end = model.points[first], model.points[second]
    length = vectors.distance(start, end)
    if length <= 1e-9 * model.length_scale:
        raise StaticsError(f"{kind} {first}-{second} has zero length: its ends coincide.")
    pull, back = vectors.both_ways(start, end, tension / length)
    return [_action((one, first, pull, ())), _action((other, second, back, ()))]


def _add_capacity(system: System, key: Key, name: str, span: int = 0) -> None:
    capacity = system.model.capacity
    if capacity.tension is not None:
        system.limits.append(Limit(LimitName("tension", name, span), {key: 1}, capacity.tension))
    if capacity.compression is not None and key.kind == "bar":
        system.limits.append(Limit(LimitName("compression", name), {key: -1}, capacity.compression))


def _add_cable(system: System, cable: Cable) -> None:
    model = system.model
    path = cables.stretches(model, cable)
    for stretch in path:
        actions = system.columns.setdefault(Key("cable", cable.name, stretch.span), [])
        actions += _cable_pull(model, stretch.ends[0], stretch.start, stretch.direction)
        backward = vectors.scale(stretch.direction, -1)
        actions += _cable_pull(model, stretch.ends[1], stretch.end, backward)
    for span in range(path[-1].span + 1):
        key = Key("cable", cable.name, span)
        system.limits.append(Limit(LimitName("slack", cable.name, span), {key: -1}))
        _add_capacity(system, key, cable.name, span)
    for wrap in cables.wraps(model, path):
        before, after = (Key("cable", cable.name, wrap.before + step) for step in (0, 1))
        share = math.exp(-wrap.drum.friction * wrap.angle)
        forward, backward_slip = {after: share, before: -1.0}, {before: share, after: -1.0}
        if wrap.drum.sliding:
            system.ties.append(forward if wrap.drum.sliding == "forward" else backward_slip)
        else:
            system.limits.append(Limit(LimitName("belt", wrap.at, 1), forward))
            system.limits.append(Limit(LimitName("belt", wrap.at, -1), backward_slip))


def _cable_pull(model: Model, point: str, tangent: Vector, pull: Vector) -> list[Action]:
    """A pulley passes only the force to its pin. A drum takes the moment too."""
    drum = model.pulleys.get(point)
    if isinstance(drum, Drum) and drum.body:
        couple = vectors.cross(vectors.subtract(tangent, model.points[point]), pull)
        return [Action(Part("body", drum.body), point, pull, couple)]
    if isinstance(drum, Drum) and all(support.at != point for support in model.supports):
        return []
    return [Action(Part("pin", point), point, pull)]


@lru_cache(maxsize=256)
def _hinges(body: str, points: tuple[str, ...], dimensions: int) -> dict[Key, list[Action]]:
    """They do not depend on where the points are, so every step of a search shares them."""
    return {
        Key("hinge", point, (body, index)): [
            Action(Part("body", body), point, axis),
            Action(Part("pin", point), point, vectors.scale(axis, -1)),
        ]
        for point in points
        for index, axis in enumerate(vectors.axes(dimensions))
    }


def _add_supports(system: System) -> None:
    for support in system.model.supports:
        for index, direction in enumerate(support.forces):
            action = Action(Part("pin", support.at), support.at, direction)
            system.columns[Key("reaction", support.at, index)] = [action]
        for index, axis in enumerate(support.moments if support.body else ()):
            action = Action(Part("body", str(support.body)), support.at, couple=axis)
            system.columns[Key("reaction_moment", support.at, index)] = [action]


def contact_actions(contact: Contact, at: str, force: Vector, couple: Vector = ()) -> list[Action]:
    """A force on the part that the contact pushes, and its opposite on the body behind."""
    pushed = Part("body", contact.body) if contact.body else Part("pin", at)
    actions = [Action(pushed, at, force, couple)]
    if contact.against:
        opposite = vectors.scale(force, -1), vectors.scale(couple, -1)
        actions.append(Action(Part("body", contact.against), at, *opposite))
    return actions


def _add_contact(system: System, contact: Contact) -> None:
    _check_face(system.model, contact)
    push = contact.normal
    if contact.sliding:
        push = vectors.add(push, vectors.scale(contact.sliding, -contact.sliding_friction))
    normals = [Key("normal", contact.name, index) for index in range(len(contact.points))]
    for index, point in enumerate(contact.points):
        system.columns[normals[index]] = [
            _centred(system.model, action, contact.normal, sign)
            for action, sign in zip(contact_actions(contact, point, push), (1, -1), strict=False)
        ]
        system.limits.append(Limit(LimitName("lift", contact.name, index), {normals[index]: -1}))
    if contact.sliding or not contact.friction:
        return
    tangents = vectors.tangents(contact.normal)
    if len(tangents) == 1:
        # Friction anywhere on a plane face has one line of action, so it is one unknown.
        key = Key("friction", contact.name, (0, 0))
        system.columns[key] = contact_actions(contact, contact.points[0], tangents[0])
        grip = dict.fromkeys(normals, -contact.friction)
        for sign in (1, -1):
            system.limits.append(Limit(LimitName("slip", contact.name, sign), {key: sign, **grip}))
        return
    for index, point in enumerate(contact.points):
        first, second = (Key("friction", contact.name, (index, axis)) for axis in (0, 1))
        system.columns[first] = contact_actions(contact, point, tangents[0])
        system.columns[second] = contact_actions(contact, point, tangents[1])
        name = LimitName("slip", contact.name, index)
        system.cones.append(Cone(name, (first, second), {normals[index]: contact.friction}))


def _centred(model: Model, action: Action, normal: Vector, sign: int) -> Action:
    """A circle is pushed through its centre, although the point of contact was rounded."""
    for body in model.bodies:
        if body.centre and action.part == Part("body", body.name):
            arm = vectors.subtract(model.points[body.centre], model.points[action.at])
            couple = vectors.cross(arm, vectors.scale(normal, sign))
            if 1e-12 * body.radius < vectors.norm(couple) <= OFF_CENTRE * body.radius:
                return action._replace(couple=couple)
    return action


def _check_face(model: Model, contact: Contact) -> None:
    for point in contact.points[1:]:
        edge = Line.between(model, (contact.points[0], point))
        if abs(vectors.dot(edge.direction, contact.normal)) > _SQUARE_ENOUGH:
            face = "-".join(contact.points)
            raise StaticsError(f"The normal of {contact.name} is not square to its face {face}.")


def load_actions(model: Model, load: Load, parts: Collection[Part]) -> list[Action]:
    if WHOLE in parts:
        at = load.ends[0] if isinstance(load, LineLoad) else load.at
        return [Action(WHOLE, at, *loads.reduced(model, load, model.points[at]))]
    if isinstance(load, Couple):
        return [Action(Part("body", body_turned(model, load)), load.at, couple=load.moment)]
    if isinstance(load, Force):
        part = Part("body", load.body) if load.body else Part("pin", load.at)
        if part not in parts:
            raise StaticsError(
                f"Nothing holds the load at {load.at}. Make {load.at} a point of a bar, cable or "
                "body, or give the load a 'body'."
            )
        return [Action(part, load.at, load.force)]
    line = Line.between(model, load.ends)
    density = loads.intensity(line, load)
    return [
        Action(
            Part("body", cover.body),
            load.ends[0],
            *loads.spread_resultant(line, density, load.direction, cover.start, cover.end),
        )
        for cover in bodies_loaded(model, load)
    ]


def body_turned(model: Model, couple: Couple) -> str:
    if couple.body:
        return couple.body
    names = [body.name for body in model.bodies_at(couple.at)]
    if len(names) == 1:
        return names[0]
    if names:
        raise StaticsError(
            f"Bodies {' and '.join(names)} meet at {couple.at}. Give the couple there a 'body'."
        )
    raise StaticsError(f"A pin cannot take the couple at {couple.at}. Give it a 'body'.")


def bodies_loaded(model: Model, load: LineLoad) -> list[Cover]:
    """Which body takes each stretch of a spread load, which may cross a hinge."""
    first, second = load.ends
    owners = [body.name for body in model.bodies_at(first) if second in body.points]
    if not load.body and (found := covers(model, load.ends)):
        return found
    if load.body or len(owners) == 1:
        return [Cover(0.0, Line.between(model, load.ends).length, load.body or owners[0])]
    if found := covers(model, load.ends, with_outlines=True):
        return found
    raise StaticsError(
        f"No one body lies along {first}-{second} to take the load there. A bar is loaded only at "
        "its ends: make that member a body, or give the load a 'body'."
    )
