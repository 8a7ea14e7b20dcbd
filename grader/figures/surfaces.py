"""The ground that bodies touch: floors, walls, slopes and pegs."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations

from grader.figures.canvas import Canvas
from grader.figures.plane import Box, arc, cross, dot, encloses, is_level_or_plumb
from grader.figures.styles import BACK, FITTING, JOINT
from grader.figures.supports import ground
from grader.figures.view import View
from grader.statics import vectors
from grader.statics.model import Contact, Model

ROLLER_BETWEEN = 8.5  # from a beam's centre line to that of the roller under it
BLOCK = 31 + 19j  # half the width and height of a block that stands for a particle


@dataclass
class Surface:
    """A stretch of ground. `start` to `end` runs a quarter turn clockwise from `normal`."""

    start: complex
    end: complex
    normal: complex

    @property
    def along(self) -> complex:
        return self.normal * -1j

    def extend_to(self, place: complex) -> None:
        if dot(place - self.start, self.along) < 0:
            self.start = place
        elif dot(place - self.end, self.along) > 0:
            self.end = place


def block_reach(upward: complex, direction: complex) -> float:
    """How far a particle's block extends from its centre in a direction."""
    return abs(dot(direction, upward)) * BLOCK.imag + abs(cross(direction, upward)) * BLOCK.real


def draw_surfaces(
    canvas: Canvas,
    view: View,
    model: Model,
    spokes: Mapping[str, list[complex]],
    edges: Collection[str],
    bare: Collection[str],
) -> dict[str, Surface]:
    """Draw the ground under each contact, and give the flat stretches by their contacts' names."""
    places = [view.at(model.points[name]) for name in spokes]
    surfaces: dict[str, Surface] = {}
    for contact in (contact for contact in model.contacts if contact.name not in bare):
        normal, at = view.heading(contact.normal), view.at(model.points[contact.points[0]])
        body = next((body for body in model.bodies if body.name == contact.body), None)
        is_slender = body is not None and bool(body.members)
        lies_along = any(dot(spoke, normal) < 0.05 for spoke in spokes.get(contact.points[0], []))
        if contact.against:
            other = next((body for body in model.bodies if body.name == contact.against), None)
            if is_slender and other and other.members and len(contact.points) == 1:
                canvas.circle(at - normal * ROLLER_BETWEEN, 4.5, FITTING._replace(layer=JOINT))
        elif model.dimensions == 3:
            _patch(canvas, view, contact, at - normal * (BLOCK.imag if body is None else 3))
        elif contact.name in edges:
            _knife_edge(canvas, at, -normal)
        elif is_slender and lies_along and len(contact.points) == 1:
            _boss(canvas, at - normal * 4.5, -normal)
        else:
            sink = 4.5 if is_slender else 0.5
            if body is None:
                first = next(c for c in model.contacts if c.points == contact.points and not c.body)
                sink = block_reach(view.heading(first.normal), -normal)
            surfaces[contact.name] = _under(view, model, contact, sink)
    _join(surfaces, places)
    for surface in {id(surface): surface for surface in surfaces.values()}.values():
        ground(canvas, surface.start, surface.end, -surface.normal)
    return surfaces


def _under(view: View, model: Model, contact: Contact, sink: float) -> Surface:
    normal = view.heading(contact.normal)
    along = normal * -1j
    feet = [view.at(model.points[name]) - normal * sink for name in contact.points]
    feet.sort(key=lambda foot: dot(foot, along))
    is_shared = sum(c.points == contact.points for c in model.contacts) > 1 or model.bars
    reach = (46 if is_shared else 85) if contact.body is None else 34
    others = [
        [view.at(model.points[name]) for name in body.outline]
        for body in model.bodies
        if body.outline and body.name != contact.body
    ]

    own = [
        view.at(model.points[name])
        for body in model.bodies
        if body.name == contact.body and len(feet) > 1
        for ends in body.members or body.sides
        for name in ends
    ]

    def overhangs(foot: complex, way: complex) -> bool:
        return any(dot(at - foot, way) > 3 and dot(at - foot, normal) < sink + 0.1 for at in own)

    def end(foot: complex, way: complex) -> complex:
        """The ground ends where its body overhangs it, and stops short of any other body."""
        if overhangs(foot, way):
            return foot
        for far in range(2, reach, 4) if others else ():
            if any(encloses(outline, foot + way * far - normal * 3) for outline in others):
                return foot + way * (far - 10)
        return foot + way * reach

    surface = Surface(end(feet[0], -along), end(feet[-1], along), normal)
    if not is_level_or_plumb(normal):
        # The foot of a slope is longer, to hold its angle.
        lowest = min(surface.start, surface.end, key=lambda place: place.imag)
        if lowest not in feet:
            surface.extend_to(lowest + along * (-36 if along.imag > 0 else 36))
    return surface


def _join(surfaces: dict[str, Surface], places: list[complex]) -> None:
    """Make one floor of the stretches in a line, and bring floors and walls to their corner."""
    for first, second in combinations(list(surfaces)[:30], 2):
        one, other = surfaces[first], surfaces[second]
        in_line = abs(one.normal - other.normal) < 1e-6
        if (
            in_line
            and abs(dot(other.start - one.start, one.normal)) < 4.01
            and _bounds(one, places)
        ):
            for end in (other.start, other.end):
                one.extend_to(end - one.normal * dot(end - one.start, one.normal))
            surfaces[second] = one
    region = Box.around(places, 130)
    distinct = list({id(surface): surface for surface in surfaces.values()}.values())[:30]
    for one, other in combinations(distinct, 2):
        slant = cross(one.along, other.along)
        if abs(slant) < 0.1 or not (_bounds(one, places) and _bounds(other, places)):
            continue
        corner = one.start + one.along * cross(other.start - one.start, other.along) / slant
        if region.meets(Box.around([corner], 1)) and all(
            dot(corner - third.start, third.normal) > -1 for third in distinct
        ):
            for surface, facing in ((one, other.normal), (other, one.normal)):
                if dot(surface.along, facing) > 0:
                    surface.start = corner
                else:
                    surface.end = corner


def _bounds(surface: Surface, places: list[complex]) -> bool:
    """Whether everything lies on the open side, so that the surface may run on."""
    return all(dot(place - surface.start, surface.normal) > -1 for place in places)


def _patch(canvas: Canvas, view: View, contact: Contact, centre: complex) -> None:
    """In space, a square of the ground about the place of contact."""
    half = 26 if contact.body else 46
    first, second = (view.along(tangent) * half for tangent in vectors.tangents(contact.normal))
    corners = [first + second, first - second, -first - second, second - first]
    canvas.polygon(
        [centre + corner for corner in corners], FITTING._replace(stroke="thin", layer=BACK)
    )


def _boss(canvas: Canvas, top: complex, side: complex) -> None:
    """A rounded rest, which cannot be taken for a pin's bracket."""
    canvas.polygon(arc(top + side * 10, 10, side * 1j, 180), FITTING)
    ground(canvas, top + side * (10 + 16j), top + side * (10 - 16j), side)


def _knife_edge(canvas: Canvas, tip: complex, side: complex) -> None:
    canvas.polygon([tip, tip + side * (13 + 9j), tip + side * (13 - 9j)], FITTING)
    ground(canvas, tip + side * (13 + 16j), tip + side * (13 - 16j), side)
