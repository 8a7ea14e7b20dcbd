"""A figure in words, complete enough to solve the problem without seeing it."""

from collections.abc import Iterator, Sequence

from grader.figures import properties
from grader.figures.bearings import AXES, Bearing, Slope
from grader.figures.lettering import Label, spoken
from grader.figures.loading import PointLoad, SpreadLoad
from grader.figures.measures import Span, listed
from grader.figures.plane import heading
from grader.figures.scene import Scene
from grader.figures.shape import ORIGIN
from grader.figures.space import Space, axis_name, direction_name, held_by
from grader.figures.wording import is_exact, is_same, number
from grader.statics import vectors
from grader.statics.model import Body, Contact, Drum, Support
from grader.statics.vectors import Vector

_WAYS = {"+x": "to the right", "−x": "to the left", "+y": "upward", "−y": "downward"}


def description(scene: Scene) -> str:
    sections = {
        "Geometry": _plane_geometry(scene) if scene.is_plane else _space_geometry(scene),
        "Parts": _parts(scene),
        "Supports": _holds(scene),
        "Loads": _loads(scene),
    }
    told = {
        title: [
            line[0].upper() + line[1:] if line.startswith(("the ", "a ")) else line
            for line in lines
        ]
        for title, lines in sections.items()
    }
    return "\n".join(f"{title}. {'. '.join(lines)}." for title, lines in told.items() if lines)


def _plane_geometry(scene: Scene) -> Iterator[str]:
    yield "The figure is plane, with x to the right and y upward"
    measures, shape = scene.measures, scene.shape
    names = [name for name in scene.measured if name != ORIGIN]
    places = [shape.now[name] for name in names]
    is_plain = (
        measures.spans
        and not (measures.inclinations or measures.corners)
        and not any(body.centre for body in scene.model.bodies)
        and all(span.along.is_square for span in measures.spans)
        and all(is_exact(place.real) and is_exact(place.imag) for place in places)
        and all(shape.now[name] == shape.nudged[name] for name in names)
    )
    if is_plain:
        coordinates = [
            f"{name} ({number(at.real)}, {number(at.imag)})"
            for name, at in zip(names, places, strict=True)
        ]
        yield f"Points, in {scene.givens.variant.units.length.symbol}: {', '.join(coordinates)}"
    else:
        yield from measures.evident
        yield from (_span(scene, span) for span in measures.spans)
        for start, end, told in measures.inclinations:
            yield f"The line from {start} to {end} runs {_bearing(told)}"
        for first, vertex, second, label in measures.corners:
            yield f"The angle at {vertex} between {first} and {second} is {spoken(label) or '90°'}"
        yield from _bearings_of_rest(scene)
    for stretch, told in scene.ties:
        yield f"From {stretch.ends[0]} to {stretch.ends[1]} it runs {_bearing(told)}".replace(
            " it ", " the line ", 1
        )
    for centre, formula in scene.radii:
        yield f"The circle about {centre} has radius {spoken(properties.radius(scene.wording, formula))}"


def _bearings_of_rest(scene: Scene) -> Iterator[str]:
    """Lengths and angles can leave two places for a point, which the order of the points settles."""
    if (
        not all(span.along.is_square for span in scene.measures.spans)
        or scene.radii
        or scene.measures.corners
    ):
        for along, order in ((AXES[0], "left to right"), (AXES[2], "lowest to highest")):
            groups = scene.shape.stations(scene.measured, along)
            if len(groups) > 1:
                yield f"As drawn, from {order}: {'; '.join(map(listed, groups))}"


def _span(scene: Scene, span: Span) -> str:
    start, end, label = span.start[0], span.end[0], spoken(span.label)
    if span.along.is_square:
        way = _way((span.along.now.real, span.along.now.imag))
        relation = {"upward": "higher than", "downward": "lower than"}.get(way, f"{way} of")
        return f"{end} is {label} {relation} {start}"
    if abs(scene.shape.ray(start, end).now - span.along.now) < 1e-9:
        return f"{end} is {label} from {start}"
    return f"{end} is {label} beyond {start}, measured in {span.along.name}"


def _space_geometry(scene: Scene) -> Iterator[str]:
    up = scene.document.figure.up
    yield f"The figure is in space, with right-handed axes x, y and z, and {up} upward"
    space = Space(scene)
    places = [f"{name} {spoken(space.coordinates(name))}".strip() for name in scene.layout.shown]
    yield f"Points, in {scene.givens.variant.units.length.symbol}: {', '.join(places)}"


def _parts(scene: Scene) -> Iterator[str]:
    model, layout = scene.model, scene.layout
    if model.bars:
        yield f"Bars, pinned at their ends: {', '.join(map(_run, model.bars))}"
    yield from map(_body, model.bodies)
    for name in layout.shown:
        if len(bodies := model.bodies_at(name)) > 1:
            yield f"A pin at {name} joins {listed([_name(body.name) for body in bodies])}"
    for cable in model.cables:
        over = [name for name in cable.run[1:-1] if name not in model.pulleys]
        through = f", passing freely through {listed(over)}" if over else ""
        yield f"Cable “{_name(cable.name)}” runs {_run(cable.run)}{through}"
    for at, pulley in model.pulleys.items():
        way = "clockwise" if pulley.clockwise else "counter-clockwise"
        if isinstance(pulley, Drum):
            owner = f"part of {_name(pulley.body)}" if pulley.body else "fixed"
            yield f"The cable goes {way} round a rough drum at {at}, which is {owner} ({_data(properties.drum(scene.wording, at))})"
        else:
            yield f"The cable goes {way} round a free pulley at {at}"
    for spring in model.springs:
        yield f"A spring joins {listed(spring.ends)} ({_data(properties.spring(scene.wording, spring.name))})"
    yield from (f"A plate has the corners {_run(shape)}" for shape in layout.shapes)
    yield from (f"A member runs {_run(run)}" for run in layout.props)
    yield from (f"At {at}: {text}" for at, text in scene.document.figure.notes.items())
    yield from map(spoken, properties.capacities(scene.wording))


def _body(body: Body) -> str:
    if body.members:
        form = f"is rigid, with the straight members {', '.join(map(_run, body.members))}"
    elif body.outline:
        form = f"is solid, with the corners {_run(body.outline)}"
    else:
        form = f"is round, with its centre at {body.centre}"
    carried = f", and carries {listed(body.carries)}" if body.carries else ""
    return f"Body “{_name(body.name)}” {form}{carried}"


def _holds(scene: Scene) -> Iterator[str]:
    yield from (_support(scene, support) for support in scene.model.supports)
    yield from (_contact(scene, contact) for contact in scene.model.contacts)


def _support(scene: Scene, support: Support) -> str:
    if support.kind == "fixed":
        return f"{support.at} is fixed" + (
            f", holding {_name(support.body)}" if support.body else ""
        )
    if support.kind == "pin":
        return f"{support.at} is {'pinned' if scene.is_plane else 'a ball joint'} to the ground"
    if scene.is_plane and len(support.forces) == 1:
        kind = "a slider that cannot turn," if support.moments else "a roller"
        return f"{support.at} is {kind} on {_surface(support.forces[0], scene.roller_bearing(support))}"
    if scene.is_plane:
        along = listed([direction_name(force) for force in support.forces] or ["no direction"])
        return f"The support at {support.at} holds along {along}{', and against turning' * bool(support.moments)}"
    return f"The support at {support.at} {' and '.join(held_by(support))} only"


def _contact(scene: Scene, contact: Contact) -> str:
    who = f"Body “{_name(contact.body)}”" if contact.body else "A small block"
    where = (
        f"along {_run(contact.points)}" if len(contact.points) > 1 else f"at {contact.points[0]}"
    )
    other = f"“{_name(contact.against)}”" if contact.against else "the ground"
    if scene.is_plane:
        surface = _surface(contact.normal, scene.surface_bearing(contact))
        side = f"which pushes it {_way(contact.normal)}"
    else:
        sign = axis_name(contact.normal)[:1]
        surface, side = "a surface", f"which pushes it along {sign}{direction_name(contact.normal)}"
    data = _data(properties.friction(scene.wording, contact.name)) or "smooth"
    return f"{who} touches {other} {where} (contact “{_name(contact.name)}”, {data}), on {surface}, {side}"


def _surface(normal: Vector, told: Bearing | Slope | None) -> str:
    if isinstance(told, Slope) or (told and told.label):
        uphill = (abs(normal[1]) * (1 if normal[0] * normal[1] < 0 else -1), abs(normal[0]))
        return f"a surface that runs {_direction(uphill, told)}"
    if axis := axis_name(normal):
        return "a level surface" if axis[1] == "y" else "a vertical surface"
    return "the surface where they meet"


def _loads(scene: Scene) -> Iterator[str]:
    yield from (_point_load(scene, load) for load in scene.loading.at_points)
    yield from (_spread_load(scene, load) for load in scene.loading.spread)


def _point_load(scene: Scene, load: PointLoad) -> str:
    is_shared = load.body and len(scene.model.bodies_at(load.at)) != 1
    where = f"At {load.at}" + (f", on “{_name(str(load.body))}”" if is_shared else "")
    kind = "a couple" if load.is_couple else "the weight of a mass" if load.is_mass else "a force"
    what = f"{where}: {kind} of {spoken(load.label)}"
    if load.in_components:
        return what
    if load.toward:
        line = vectors.subtract(scene.model.points[load.toward], scene.model.points[load.at])
        return f"{what}, {'toward' if vectors.dot(line, load.direction) > 0 else 'away from'} {load.toward}"
    if not scene.is_plane:
        return f"{what}, {_space_direction(scene, load)}"
    if load.is_couple:
        return f"{what}, {'counter-clockwise' if load.direction[0] > 0 else 'clockwise'}"
    return f"{what}, {_direction(load.direction, load.bearing)}"


def _space_direction(scene: Scene, load: PointLoad) -> str:
    space = Space(scene)
    if axis := axis_name(load.direction):
        return f"along {axis}"
    if line := space.line_along(load):
        return f"in the direction from {line[0]} to {line[1]}"
    told = space.direction(load)
    if told.vector:
        return f"along {spoken(told.vector)}"
    signs = [
        axis_name(vectors.scale(axis, part))
        for axis, part in zip(vectors.axes(3), load.direction, strict=True)
    ]
    angles = [f", with {spoken(angle.label)} between {angle.between}" for angle in told.angles]
    return f"leaning toward {listed([sign for sign in signs if sign])}{''.join(angles)}"


def _spread_load(scene: Scene, spread: SpreadLoad) -> str:
    load = spread.load
    sizes = [
        ("−" if intensity < 0 else "") + (spoken(label) or "zero")
        for label, intensity in zip(spread.labels, load.intensities, strict=True)
    ]
    first, last = load.ends
    form = {
        1: f"a uniform load of {sizes[0]}",
        2: f"a load that varies linearly from {sizes[0]} at {first} to {sizes[-1]} at {last}",
        3: f"a parabolic load of {sizes[0]} at {first}, {sizes[len(sizes) // 2]} midway and {sizes[-1]} at {last}",
    }[len(sizes)]
    along = vectors.subtract(scene.model.points[last], scene.model.points[first])
    per = ""
    if not is_same(vectors.dot(vectors.unit(along), load.direction), 0):
        per = (
            ", per length projected across the load"
            if load.per_projection
            else ", per length of member"
        )
    if scene.is_plane:
        way = _direction(load.direction, spread.bearing)
    else:
        way = f"along {axis_name(load.direction) or direction_name(load.direction)}"
    return f"From {first} to {last}: {form}, {way}{per}"


def _direction(direction: Vector, told: Bearing | Slope | None) -> str:
    if isinstance(told, Slope):
        return f"{_way(direction)}, {told.run} across for {told.rise} {'up' if direction[1] > 0 else 'down'}"
    return _bearing(told) if told else _way(direction)


def _bearing(told: Bearing) -> str:
    direction = told.reference.now * heading(told.sweep)
    way = _way((direction.real, direction.imag))
    if not told.sweep:
        return way if told.reference in AXES else f"in {told.reference.name}"
    sense = "counter-clockwise" if told.sweep > 0 else "clockwise"
    return f"{way}, at {spoken(told.label) or '90°'} {sense} from {told.reference.name}"


def _way(direction: Vector) -> str:
    if axis := axis_name(direction):
        return _WAYS[axis]
    return f"{'up' if direction[1] > 0 else 'down'} and to the {'right' if direction[0] > 0 else 'left'}"


def _run(names: Sequence[str]) -> str:
    return "–".join(names)


def _name(name: str) -> str:
    return name.replace("_", " ")


def _data(lines: list[Label]) -> str:
    return ", ".join(map(spoken, lines))
