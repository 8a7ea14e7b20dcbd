"""Drawing a model, or any part of one: its members, bodies, cables, joints and supports."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import cycle, pairwise, product

from grader.figures import styles
from grader.figures.canvas import Canvas
from grader.figures.lettering import Label, symbol
from grader.figures.placement import Claim, Spot, around_origin
from grader.figures.plane import (
    DOWN,
    LEFT,
    RIGHT,
    arc,
    clearance,
    distance_to_segment,
    dot,
    heading,
    mean,
    turn,
    unit,
)
from grader.figures.styles import DOT, FITTING, PIN, Style
from grader.figures.supports import draw_support
from grader.figures.surfaces import BLOCK, Surface, block_reach, draw_surfaces
from grader.figures.view import View
from grader.statics.cables import stretches
from grader.statics.model import Body, Cable, Contact, Drum, Ends, LineLoad, Model

# Colours by part: a bar by its ends in either order; a body, cable or spring by its name.
Colours = Mapping[Ends | str, str]

SOLID_BODY = Style("ink", 1.4, "block", styles.SOLID)
ROPE = Style("rope", 1.9, layer=styles.MEMBER)
SHEAVE = 7.5  # the radius drawn for a pulley whose size does not matter
_EIGHT_WAYS = [heading(45 * step) for step in range(8)]
_RIDER = 20 + 12j  # half the size of a block that stands for a particle on a body


@dataclass
class Drawn:
    """What `draw_structure` put on the page, for those who label it."""

    places: dict[str, complex]
    spokes: dict[str, list[complex]]  # the directions in which parts leave each point
    surfaces: dict[str, Surface] = field(default_factory=dict)  # by contact
    grounds: dict[str, complex] = field(default_factory=dict)  # the side of each support's ground
    blocks: dict[str, complex] = field(default_factory=dict)  # each particle's block, by its upward
    axes: dict[str, list[complex]] = field(default_factory=dict)  # the axes that leave a point
    wheels: dict[str, float] = field(default_factory=dict)  # each pulley's radius
    marked: set[str] = field(default_factory=set)  # the points that a symbol already shows


def draw_structure(
    canvas: Canvas,
    view: View,
    model: Model,
    colours: Colours | None = None,
    edges: Collection[str] = (),
    bare: Collection[str] = (),
) -> Drawn:
    """Draw all of a model but its loads and names. For a part, pass a model with less in it.

    `edges` names the contacts that are with a corner of the ground, and not with a surface;
    `bare` names those whose ground is drawn by someone else.
    """
    colours = colours or {}
    places = {name: view.at(position) for name, position in model.points.items()}
    drawn = Drawn(places, _spokes(view, model, places))
    model = replace(model, contacts=tuple(_as_drawn(model, drawn, c) for c in model.contacts))
    drawn.surfaces = draw_surfaces(canvas, view, model, drawn.spokes, edges, bare)
    # Blocks that touch are told apart by their tints.
    tints = dict(zip((b.name for b in model.bodies if b.outline), cycle(("block", "second-block"))))
    for body in model.bodies:
        _body(canvas, view, body, places, colours.get(body.name) or tints.get(body.name))
    # Among rigid members, a two-force link is told by being slim and pale.
    is_frame = any(body.members for body in model.bodies)
    for a, b in model.bars:
        colour = colours.get((a, b)) or colours.get((b, a)) or ("paper" if is_frame else None)
        member(canvas, [[places[a], places[b]]], colour, 2.4 if is_frame else 4.0)
    for spring in model.springs:
        _spring(canvas, places[spring.ends[0]], places[spring.ends[1]], colours.get(spring.name))
    for contact in model.contacts:
        if contact.body is None and contact.points[0] not in drawn.blocks:
            upward = view.heading(contact.normal) if model.dimensions == 2 else 1j
            if contact.against and sum(c.points == contact.points for c in model.contacts) == 1:
                # Its point is on the other body's face, so it stands on that point.
                block(
                    canvas,
                    places[contact.points[0]] + upward * _RIDER.imag,
                    upward,
                    _RIDER,
                    behind=True,
                )
                continue
            drawn.blocks[contact.points[0]] = upward
            is_pinned = any(contact.points[0] in bar for bar in model.bars)
            block(canvas, places[contact.points[0]], upward, behind=is_pinned)
    for name, pulley in model.pulleys.items():
        drawn.wheels[name] = pulley.radius * view.scale
        _wheel(canvas, places[name], drawn.wheels[name], isinstance(pulley, Drum))
    for cable in model.cables:
        _cable(canvas, view, model, cable, colours.get(cable.name))
    for support in model.supports:
        at, members = places[support.at], drawn.spokes[support.at]
        wall = (
            _wall(model, drawn, support.at)
            if model.dimensions == 2
            else _floor(view, model, support.at)
        )
        if support.at in drawn.blocks and len(support.forces) == 1:
            against = -view.heading(support.forces[0])
            at += against * block_reach(drawn.blocks[support.at], against)
            members = [-against]
        elif len(support.forces) == 1:
            members = members + _loaded_sides(view, model, places, at)
        wheel = drawn.wheels.get(support.at, 0.0)
        side = draw_support(canvas, view, support, at, members, wall, wheel)
        drawn.grounds[support.at] = side
    _joints(canvas, model, drawn)
    return drawn


def member(
    canvas: Canvas, paths: list[list[complex]], colour: str | None = None, width: float = 6.0
) -> None:
    """Straight members with one outline, so that those that meet look welded."""
    edge = "faint" if colour == "faint" else "edge"
    canvas.lines(paths, Style(edge, width + 2.2, layer=styles.MEMBER))
    inside = "paper" if colour == "faint" else colour or "steel"
    canvas.lines(paths, Style(inside, width, layer=styles.MEMBER), blocks=False)


def plate(canvas: Canvas, corners: list[complex], style: Style = SOLID_BODY) -> None:
    """A face that lies behind the lines that place points on it, though its edges do not."""
    canvas.polygon(corners, style._replace(stroke=None, layer=styles.BACK), blocks=False)
    canvas.polygon(corners, style._replace(fill=None))


def block(
    canvas: Canvas,
    centre: complex,
    upward: complex = 1j,
    half: complex = BLOCK,
    *,
    behind: bool = False,
) -> None:
    """A block that hides the ends of its ropes, or lies `behind` the bars that are pinned to it."""
    corners = [half, -half.conjugate(), -half, half.conjugate()]
    outline = [centre + corner * upward * -1j for corner in corners]
    canvas.polygon(outline, SOLID_BODY if behind else SOLID_BODY._replace(layer=styles.JOINT))
    canvas.obstacles.areas.append(outline)


def name_point(
    canvas: Canvas,
    drawn: Drawn,
    name: str,
    label: Label | None = None,
    among: Collection[str] | None = None,
) -> None:
    """Write a point's name, or a `label` for it, in the widest gap between what meets there.

    It keeps away from other points: given those that it is named `among`, from no plain corner.
    """
    at = drawn.places[name]
    taken = [*drawn.spokes.get(name, []), *([drawn.grounds[name]] if name in drawn.grounds else [])]
    taken += drawn.axes.get(name, [])
    outward = unit(at - mean(drawn.places[other] for other in drawn.spokes) + 1j)
    toward = _widest_gap(taken, outward)
    gap = BLOCK.imag + 3 if name in drawn.blocks else 4.5
    spots = list(around_origin(drawn.blocks.get(name, toward), gap))
    if (radius := drawn.wheels.get(name, 0.0)) > 15:
        # Outside the rim it would seem to name a point of the rope.
        spots += around_origin(toward, 24, 5.0)
        spots = [spot for spot in spots if abs(spot.at) < radius - 9]
    elif radius:
        spots += around_origin(toward, radius + 3, 5.0)[:32]
    if side := drawn.grounds.get(name):
        spots += [Spot(side * complex(13, 11 * way), side * way * 1j, 3.0) for way in (1, -1)]
        spots += [Spot(side * complex(16, 19 * way), side * way * 1j, 4.5) for way in (1, -1)]
        spots += [Spot(side * depth, side, 6.0) for depth in (25, 30)]
    rivals = drawn.spokes.keys() & ({*among, *drawn.marked} if among else drawn.spokes)
    others = (drawn.places[other] for other in rivals)
    claim = Claim([at], [place for place in others if 3 < abs(place - at) < 140])
    canvas.label(label or symbol(name), spots, rank=0, target=at, claim=claim, origin=at)


def _widest_gap(taken: list[complex], outward: complex) -> complex:
    best, most = RIGHT, -math.inf
    for side in _EIGHT_WAYS:
        inwardness = abs(turn(side, outward)) / 8
        if 90 - inwardness > most and (room := min(clearance(side, taken), 90) - inwardness) > most:
            best, most = side, room
    return best


def name_points(canvas: Canvas, drawn: Drawn, names: Iterable[str]) -> None:
    named = list(names)
    for name in named:
        name_point(canvas, drawn, name, among=named)


def _spokes(view: View, model: Model, places: dict[str, complex]) -> dict[str, list[complex]]:
    used = [point for body in model.bodies for point in body.points]
    used += [support.at for support in model.supports]
    used += [point for contact in model.contacts for point in contact.points]
    spokes: dict[str, list[complex]] = {name: [] for name in used}
    links = [*model.bars, *(spring.ends for spring in model.springs)]
    for body in model.bodies:
        links += [*body.members, *pairwise([*body.outline, *body.outline[:1]])]
    lines = [(ends, places[ends[1]] - places[ends[0]]) for ends in links]
    for cable in model.cables:
        lines += [(part.ends, view.along(part.direction)) for part in stretches(model, cable)]
    for (a, b), direction in lines:
        spokes.setdefault(a, []).append(unit(direction))
        spokes.setdefault(b, []).append(-unit(direction))
    for body in model.bodies:
        touched = [c.points[0] for c in model.contacts if c.body == body.name and not c.against]
        for name, (a, b) in product([*body.carries, *touched], body.members):
            if not spokes[name] and distance_to_segment(places[name], places[a], places[b]) < 0.5:
                spokes[name] += [unit(places[a] - places[b]), unit(places[b] - places[a])]
        for name in body.points:
            if not body.members and name not in (*body.outline, body.centre):
                middle = mean(places[point] for point in body.outline or [str(body.centre)])
                if abs(middle - places[name]) > 1:
                    spokes[name].append(unit(middle - places[name]))
    return spokes


def _as_drawn(model: Model, drawn: Drawn, contact: Contact) -> Contact:
    """What touches a pin part of the way along a beam is drawn as touching the beam."""
    bodies, spokes = model.bodies_at(contact.points[0]), drawn.spokes[contact.points[0]]
    is_midway = len(spokes) == 2 and dot(*spokes) < -0.999
    if is_midway and len(bodies) == 1 and not (contact.body or contact.against):
        return replace(contact, body=bodies[0].name)
    return contact


def _loaded_sides(
    view: View, model: Model, places: dict[str, complex], at: complex
) -> list[complex]:
    """The sides of a place on which a distributed load stands."""
    return [
        view.heading(load.direction) * (-1 if sum(load.intensities) > 0 else 1)
        for load in model.loads
        if isinstance(load, LineLoad)
        and distance_to_segment(at, *(places[end] for end in load.ends)) < 0.5
    ]


def _wall(model: Model, drawn: Drawn, name: str) -> complex:
    """The side of a support on which there is a wall that holds another support too."""
    x = drawn.places[name].real
    others = [drawn.places[support.at].real for support in model.supports if support.at != name]
    if not any(abs(other - x) < 1 for other in others):
        return 0j
    return LEFT if mean(drawn.places[point] for point in drawn.spokes).real > x else RIGHT


def _floor(view: View, model: Model, name: str) -> complex:
    """In space, a support that is as low as anything stands on the ground."""
    up = max(range(3), key=lambda axis: view.axes[axis].imag)
    is_lowest = model.points[name][up] <= min(point[up] for point in model.points.values())
    return DOWN if is_lowest else 0j


def _body(
    canvas: Canvas, view: View, body: Body, places: dict[str, complex], colour: str | None
) -> None:
    style = SOLID_BODY._replace(fill=colour) if colour else SOLID_BODY
    if body.outline:
        corners = [places[name] for name in body.outline]
        if len(view.axes) == 2:
            canvas.polygon(corners, style)
        else:
            plate(canvas, corners, style)
        canvas.obstacles.areas.append(corners)
    if body.centre:
        centre, radius = places[body.centre], body.radius * view.scale
        canvas.circle(centre, radius, style)
        canvas.obstacles.areas.append([centre + radius * heading(20 * step) for step in range(18)])
    if body.members:
        member(canvas, [[places[a], places[b]] for a, b in body.members], colour)


def _wheel(canvas: Canvas, centre: complex, radius: float, is_drum: bool) -> None:
    canvas.circle(centre, radius, FITTING._replace(layer=styles.GROUND))
    if is_drum:
        chords = [
            [
                centre + heading(45) * complex(side * (radius**2 - up**2) ** 0.5, up)
                for side in (-1, 1)
            ]
            for up in (radius * step / 5 for step in range(-4, 5))
        ]
        for start, end in chords:
            canvas.guide(
                start, end, styles.HATCH._replace(stroke="faint", layer=styles.GROUND), 0.0
            )
    elif radius > 12:
        canvas.circle(centre, radius - 3.5, Style("faint", 0.9, layer=styles.GROUND))


def _cable(canvas: Canvas, view: View, model: Model, cable: Cable, colour: str | None) -> None:
    path = stretches(model, cable)
    points = [view.at(path[0].start)]
    for arriving, leaving in pairwise(path):
        points.append(view.at(arriving.end))
        if pulley := model.pulleys.get(arriving.ends[1]):
            centre = view.at(model.points[arriving.ends[1]])
            sense = -1 if pulley.clockwise else 1
            sweep = sense * turn(points[-1] - centre, view.at(leaving.start) - centre)
            sweep = sense * (round(sweep, 6) % 360)
            points += arc(centre, pulley.radius * view.scale, points[-1] - centre, sweep)
    points.append(view.at(path[-1].end))
    _cord(canvas, points, ROPE, colour)


def _spring(canvas: Canvas, start: complex, end: complex, colour: str | None) -> None:
    along = unit(end - start)
    coil = min(abs(end - start) * 0.55, 64.0)
    first = (start + end - along * coil) / 2
    zigzag = [first + along * complex(coil * (k + 0.5) / 10, 6 * (-1) ** k) for k in range(10)]
    _cord(
        canvas,
        [start, first, *zigzag, first + along * coil, end],
        ROPE._replace(stroke="edge", width=1.6),
        colour,
    )


def _cord(canvas: Canvas, points: list[complex], style: Style, colour: str | None) -> None:
    if colour == "asked":
        style = style._replace(stroke="asked-line", width=style.width + 0.8)
    elif colour:
        style = style._replace(stroke=colour)
    canvas.line(points, style)


def _joints(canvas: Canvas, model: Model, drawn: Drawn) -> None:
    """An open circle wherever parts are hinged, and a small wheel where a cable runs through."""
    parts = Counter(point for body in model.bodies for point in body.points)
    hinges = {point for bar in model.bars for point in bar}
    hinges |= {point for point, count in parts.items() if count > 1}
    hinges |= {support.at for support in model.supports if not support.moments}
    hinges |= {at for at, pulley in model.pulleys.items() if not isinstance(pulley, Drum)}
    ties = {cable.run[end] for cable in model.cables for end in (0, -1)}
    ties |= {end for spring in model.springs for end in spring.ends}
    sheaves = {point for cable in model.cables for point in cable.run[1:-1]} - set(model.pulleys)
    for name, at in drawn.places.items():
        if name in sheaves:
            canvas.circle(at, SHEAVE, FITTING._replace(layer=styles.JOINT))
            canvas.circle(at, 1.8, DOT)
        elif name in drawn.blocks and not any(name in bar for bar in model.bars):
            continue
        elif name in hinges or (name in ties and len(drawn.spokes[name]) > 1 and not parts[name]):
            canvas.circle(at, _pin_radius(model, name), PIN)
        elif name in ties:
            canvas.circle(at, 2.4, DOT)
    drawn.marked = sheaves | hinges | ties | set(drawn.blocks)


def _pin_radius(model: Model, name: str) -> float:
    """A pin through a member is smaller than the member; a hinge between two ends is larger."""
    beams = [body for body in model.bodies_at(name) if body.members]
    is_built_in = any(support.at == name and support.moments for support in model.supports)
    if is_built_in or any(sum(name in ends for ends in beam.members) != 1 for beam in beams):
        return 2.3
    return 5.2 if len(beams) > 1 else 3.6
