"""Where the points are, in words."""

from collections.abc import Iterator

from grader.figures.content import properties
from grader.figures.content.bearings import AXES
from grader.figures.content.measures import Span, listed
from grader.figures.content.scene import Scene
from grader.figures.content.shape import ORIGIN
from grader.figures.content.space import Space, axis_name
from grader.figures.content.wording import is_exact, number
from grader.figures.description.phrases import by_angle, way
from grader.figures.lettering import spoken
from grader.statics import vectors


def geometry(scene: Scene) -> Iterator[str]:
    if not scene.is_plane:
        yield from _in_space(scene)
        return
    yield "The figure is plane, with x to the right and y upward"
    yield from _coordinates(scene) if _has_plain_coordinates(scene) else _measures(scene)
    for stretch, told in scene.ties.between_clusters:
        yield f"From {stretch.ends[0]} to {stretch.ends[1]} the line runs {by_angle(told)}"
    for centre, formula in scene.radii:
        radius = spoken(properties.radius(scene.wording, formula))
        yield f"The circle about {centre} has radius {radius}"


def _has_plain_coordinates(scene: Scene) -> bool:
    """Whether coordinates say just what the dimensions say, and so give nothing away."""
    measures, shape = scene.measures, scene.shape
    return (
        bool(measures.spans)
        and not (measures.inclinations or measures.corners)
        and not any(body.centre for body in scene.model.bodies)
        and all(span.along.is_square for span in measures.spans)
        and all(
            is_exact(at.real) and is_exact(at.imag) and at == shape.nudged[name]
            for name in scene.measured
            for at in [shape.now[name]]
        )
    )


def _coordinates(scene: Scene) -> Iterator[str]:
    places = {name: scene.shape.now[name] for name in scene.measured if name != ORIGIN}
    yield _points(
        scene, [f"{name} ({number(at.real)}, {number(at.imag)})" for name, at in places.items()]
    )


def _points(scene: Scene, entries: list[str]) -> str:
    unit = f" ({scene.givens.variant.units.length.symbol})" * scene.has_dimensions
    return f"Points{unit}: {', '.join(entries)}"


def _measures(scene: Scene) -> Iterator[str]:
    measures = scene.measures
    yield from measures.evident
    yield from (_span(scene, span) for span in measures.spans)
    for start, end, told in measures.inclinations:
        yield f"From {start} to {end} the line runs {by_angle(told)}"
    for first, vertex, second, label in measures.corners:
        yield f"The angle at {vertex} between {first} and {second} is {spoken(label) or '90°'}"
    # Lengths and angles can leave two places for a point, which the order of the points settles.
    is_chained = bool(measures.spans) and all(span.along.is_square for span in measures.spans)
    if scene.radii or measures.corners or not is_chained:
        for along, order in ((AXES[0], "left to right"), (AXES[2], "lowest to highest")):
            groups = scene.shape.stations(scene.measured, along)
            if len(groups) > 1:
                yield f"As drawn, from {order}: {'; '.join(map(listed, groups))}"


def _span(scene: Scene, span: Span) -> str:
    start, end, label = span.start[0], span.end[0], spoken(span.label)
    if span.along.is_square:
        side = way((span.along.now.real, span.along.now.imag))
        relation = {"upward": "higher than", "downward": "lower than"}.get(side, f"{side} of")
    elif abs(scene.shape.ray(start, end).now - span.along.now) < 1e-9:
        relation = "from"
    else:
        return f"Measured in {span.along.name}, {end} is {label} beyond {start}"
    return f"{end.capitalize() if end == ORIGIN else end} is {label} {relation} {start}"


def _in_space(scene: Scene) -> Iterator[str]:
    up, space = scene.document.figure.up, Space(scene)
    yield f"The figure is in space, with right-handed axes x, y and z, and {up} upward"
    yield _points(
        scene, [f"{name} {spoken(space.coordinates(name))}".strip() for name in scene.layout.shown]
    )
    if not scene.has_dimensions:
        for name in scene.layout.shown:
            parts = map(vectors.scale, vectors.axes(3), scene.model.points[name])
            sides = list(filter(None, map(axis_name, parts)))
            yield f"{name} lies toward {listed(sides)}" if sides else f"{name} is the origin"
    yield from (f"{b} is {spoken(label)} from {a}" for a, b, label in space.lengths())
    for vertex, angle in space.corners():
        yield f"The angle at {vertex} between {angle.between} is {spoken(angle.label)}"
