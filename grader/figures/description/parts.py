"""The structure and what holds it, in words."""

from collections.abc import Iterator

from grader.figures.content import properties
from grader.figures.content.bearings import Told, needs_mark
from grader.figures.content.measures import listed
from grader.figures.content.scene import Scene
from grader.figures.content.space import Space, axis_name, held_by
from grader.figures.description.phrases import (
    data,
    exact_way,
    quoted,
    run,
    turning,
    way,
    way_in_space,
)
from grader.figures.lettering import spoken
from grader.statics.model import Body, Contact, Drum, Pulley, Support
from grader.statics.vectors import Vector


def parts(scene: Scene) -> Iterator[str]:
    model, layout = scene.model, scene.layout
    if model.bars:
        yield f"Bars, pinned at their ends: {', '.join(map(run, model.bars))}"
    yield from map(_body, model.bodies)
    for name in layout.shown:
        if len(bodies := model.bodies_at(name)) > 1:
            yield f"A pin at {name} joins {listed([quoted(body.name) for body in bodies])}"
    for cable in model.cables:
        rings = [name for name in cable.run[1:-1] if name not in model.pulleys]
        through = f", passing freely through {listed(rings)}" if rings else ""
        yield f"A cable runs {run(cable.run)}{through}"
    yield from (_wheel(scene, at, pulley) for at, pulley in model.pulleys.items())
    for spring in model.springs:
        told = data(properties.spring(scene.wording, spring.name))
        yield f"A spring joins {listed(spring.ends)} ({told})"
    yield from (f"A plate has the corners {run(shape)}" for shape in layout.shapes)
    yield from (f"A member runs {run(prop)}" for prop in layout.props)
    yield from (f"At {at}: {text}" for at, text in scene.document.figure.notes.items())
    yield from map(spoken, properties.capacities(scene.wording))


def _body(body: Body) -> str:
    if body.members:
        form = f"is rigid, with the straight members {', '.join(map(run, body.members))}"
    elif body.outline:
        form = f"is solid, with the corners {run(body.outline)}"
    else:
        form = f"is round, with its centre at {body.centre}"
    carried = f", and carries {listed(body.carries)}" if body.carries else ""
    return f"Body {quoted(body.name)} {form}{carried}"


def _wheel(scene: Scene, at: str, pulley: Pulley) -> str:
    runs = [run(cable.run) for cable in scene.model.cables if at in cable.run[1:-1]]
    goes = f"Cable {' and '.join(runs)} goes {turning(not pulley.clockwise)} round"
    if not isinstance(pulley, Drum):
        return f"{goes} a free pulley at {at}"
    owner = f"part of {quoted(pulley.body)}" if pulley.body else "fixed"
    told = data(properties.drum(scene.wording, at))
    slip = f", and slips {pulley.sliding} along its run" if pulley.sliding else ""
    return f"{goes} a rough drum at {at}, which is {owner} ({told}){slip}"


def supports(scene: Scene) -> Iterator[str]:
    yield from (_support(scene, support) for support in scene.model.supports)
    yield from (_contact(scene, contact) for contact in scene.model.contacts)


def _support(scene: Scene, support: Support) -> str:
    at = support.at
    if support.kind == "fixed":
        return f"{at} is fixed" + (f", holding {quoted(support.body)}" if support.body else "")
    if support.kind == "pin":
        return f"{at} is a {'pin' if scene.is_plane else 'ball-and-socket'} support"
    if scene.is_plane and len(support.forces) == 1:
        kind = "a slider that cannot turn," if support.moments else "a roller"
        return f"{at} is {kind} on {_surface(support.forces[0], scene.roller_bearing(support))}"
    return f"The support at {at} {' and '.join(held_by(support))} only"


def _contact(scene: Scene, contact: Contact) -> str:
    who = f"Body {quoted(contact.body)}" if contact.body else "A small block"
    ends = [end for body in scene.model.bodies for member in body.members for end in member]
    if not contact.body and ends.count(contact.points[0]) > 1:
        who = "The pin"
    other = quoted(contact.against) if contact.against else "the ground"
    where = f"{'along' if contact.points[1:] else 'at'} {run(contact.points)}"
    friction = data(properties.friction(scene.wording, contact.name)) or "smooth"
    if scene.is_plane:
        surface = _surface(contact.normal, scene.surface_bearing(contact))
        pushed = way(contact.normal)
    else:
        surface = "a surface"
        normal = spoken(Space(scene).normal(contact))
        pushed = f"along {normal}" if normal else way_in_space(contact.normal)
    if line := scene.layout.normal_lines.get(contact.name):
        pushed = f"in the direction from {line[0]} to {line[1]}"
    told = f"{who} touches {other} {where} ({friction}), on {surface}, which pushes it {pushed}"
    if contact.sliding:
        sliding = contact.sliding
        told += f", and slides {way(sliding) if scene.is_plane else way_in_space(sliding)}"
    return told


def _surface(normal: Vector, told: Told) -> str:
    if needs_mark(told):
        uphill = (abs(normal[1]) * (1 if normal[0] * normal[1] < 0 else -1), abs(normal[0]))
        return f"a surface that runs {exact_way(uphill, told)}"
    if axis := axis_name(normal):
        return "a level surface" if axis[1] == "y" else "a vertical surface"
    return "the face or tangent where they meet"
