"""The loads, in words."""

from collections.abc import Iterator

from grader.figures.content.loading import PointLoad, SpreadLoad
from grader.figures.content.measures import listed
from grader.figures.content.scene import Scene
from grader.figures.content.space import Space, axis_name
from grader.figures.content.wording import is_same
from grader.figures.description.phrases import exact_way, quoted, turning, way_in_space
from grader.figures.lettering import spoken
from grader.statics import vectors


def loads(scene: Scene) -> Iterator[str]:
    yield from (_point_load(scene, load) for load in scene.loading.at_points)
    yield from (_spread_load(scene, load) for load in scene.loading.spread)


def _point_load(scene: Scene, load: PointLoad) -> str:
    where = f"At {load.at}"
    if load.body and len(scene.model.bodies_at(load.at)) != 1:
        where += f", on {quoted(load.body)}"
    kind = "a couple" if load.is_couple else "the weight of a mass" if load.is_mass else "a force"
    what = f"{where}: {kind}{' ' if load.label[0].italic else ' of '}{spoken(load.label)}"
    return what if load.in_components else f"{what}, {_direction(scene, load)}"


def _direction(scene: Scene, load: PointLoad) -> str:
    if load.toward:
        line = vectors.subtract(scene.model.points[load.toward], scene.model.points[load.at])
        return f"{'toward' if vectors.dot(line, load.direction) > 0 else 'away from'} {load.toward}"
    if not scene.is_plane:
        return _direction_in_space(Space(scene), load)
    if load.is_couple:
        return turning(load.direction[0] > 0)
    return exact_way(load.direction, load.bearing)


def _direction_in_space(space: Space, load: PointLoad) -> str:
    if axis := axis_name(load.direction):
        return f"along {axis}"
    if line := space.line_along(load):
        return f"in the direction from {line[0]} to {line[1]}"
    told = space.direction(load)
    if told.vector:
        return f"along {spoken(told.vector)}"
    parts = map(vectors.scale, vectors.axes(3), load.direction)
    leaning = listed(list(filter(None, map(axis_name, parts))))
    angles = [f", with {spoken(angle.label)} between {angle.between}" for angle in told.angles]
    return f"leaning toward {leaning}{''.join(angles)}"


def _spread_load(scene: Scene, spread: SpreadLoad) -> str:
    load = spread.load
    first, last = load.ends
    sizes = [
        ("−" if intensity < 0 else "") + (spoken(label) or "zero")
        for label, intensity in zip(spread.labels, load.intensities, strict=True)
    ]
    if len(sizes) == 1:
        form = f"a uniform load of {sizes[0]}"
    elif len(sizes) == 2:
        form = f"a load that varies linearly from {sizes[0]} at {first} to {sizes[1]} at {last}"
    else:
        form = f"a parabolic load of {sizes[0]} at {first}, {sizes[1]} midway"
        form += f" and {sizes[2]} at {last}"
    if scene.is_plane:
        way = exact_way(load.direction, spread.bearing)
    else:
        way = way_in_space(load.direction)
    along = vectors.unit(vectors.subtract(scene.model.points[last], scene.model.points[first]))
    if not is_same(vectors.dot(along, load.direction), 0):
        way += f", per length {'projected across the load' if load.per_projection else 'of member'}"
    return f"From {first} to {last}: {form}, {way}"
