"""A model as a student who made a mistake has, in effect, drawn it."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import combinations

from grader.statics import loads, vectors
from grader.statics.model import Contact, Couple, Force, LineLoad, Load, Model
from grader.statics.vectors import Vector

# Two directions at right angles, along which a load is resolved.
Frame = tuple[Vector, Vector]

_ALIGNED = 1e-6


def with_load(model: Model, index: int, load: Load) -> Model:
    return replace(model, loads=(*model.loads[:index], load, *model.loads[index + 1 :]))


def without_load(model: Model, index: int) -> Model:
    load = model.loads[index]
    return with_load(model, index, loads.resized(load, (0.0,) * len(loads.size_of(load))))


def frames(model: Model, index: int) -> dict[str, Frame]:
    """The axes, and each slope under the load, by its contact's name."""
    load = model.loads[index]
    if isinstance(load, Couple):
        return {}
    pairs = combinations(zip("xyz", vectors.axes(model.dimensions), strict=False), 2)
    found = {f"{one}-{other}": (first, second) for (one, first), (other, second) in pairs}
    for contact in model.contacts:
        is_slope = model.dimensions == 2 and min(map(abs, contact.normal)) > _ALIGNED
        if is_slope and isinstance(load, Force) and _bears(model, contact, load):
            found[contact.name] = (vectors.tangents(contact.normal)[0], contact.normal)
    return found


def _bears(model: Model, contact: Contact, load: Force) -> bool:
    if not contact.body:
        return load.at in contact.points
    return contact.body in (
        [load.body] if load.body else [b.name for b in model.bodies_at(load.at)]
    )


def inclination(load: Load, frame: Frame) -> float | None:
    """The acute angle to the frame's first direction, where the load is inclined in that plane."""
    aim = _aim(load)
    along, across = (abs(vectors.dot(aim, axis)) for axis in frame)
    is_in_plane = math.isclose(math.hypot(along, across), vectors.norm(aim), rel_tol=_ALIGNED)
    if not is_in_plane or min(along, across) <= _ALIGNED * vectors.norm(aim):
        return None
    return math.atan2(across, along)


def resolved(model: Model, index: int, frame_name: str, shares: Vector | None = None) -> Model:
    """A load resolved with the wrong cosine and sine: `shares`, or else each for the other."""
    load, frame = model.loads[index], frames(model, index).get(frame_name)
    if frame is None or (angle := inclination(load, frame)) is None:
        return model
    aim = _aim(load)
    parts = [
        vectors.scale(axis, share * math.copysign(vectors.norm(aim), vectors.dot(aim, axis)))
        for axis, share in zip(frame, shares or (math.sin(angle), math.cos(angle)), strict=True)
    ]
    if isinstance(load, LineLoad):
        return with_load(model, index, replace(load, direction=vectors.add(*parts)))
    return with_load(model, index, loads.resized(load, vectors.add(*parts)))


def _aim(load: Load) -> Vector:
    return load.direction if isinstance(load, LineLoad) else loads.size_of(load)


def misplaced_shapes(intensities: Vector) -> Iterator[Vector]:
    """Loads of the same total whose resultant is at mid-span, mirrored, or at a third."""
    count = len(intensities)
    weights = (1, 4, 1) if count == 3 else (1,) * count
    mean = vectors.dot(intensities, weights) / sum(weights)
    yield (mean,) * count
    yield intensities[::-1]
    if count > 1:
        rising = tuple(2 * mean * step / (count - 1) for step in range(count))
        yield rising
        yield rising[::-1]


def misplaced(model: Model, indexes: Collection[int], shape: int) -> Model:
    for index in indexes:
        load = model.loads[index]
        shapes = list(misplaced_shapes(loads.size_of(load)))
        model = with_load(model, index, loads.resized(load, shapes[shape]))
    return model


def sliding_back(model: Model, names: Collection[str]) -> Model:
    """The named contacts and drums slide the other way."""
    contacts = [
        replace(contact, sliding=vectors.scale(contact.sliding, -1))
        if contact.sliding and contact.name in names
        else contact
        for contact in model.contacts
    ]
    drums = {
        at: replace(drum, sliding="forward" if drum.sliding == "backward" else "backward")
        for at, drum in model.drums.items()
        if drum.sliding and at in names
    }
    return replace(model, contacts=tuple(contacts), pulleys={**model.pulleys, **drums})
