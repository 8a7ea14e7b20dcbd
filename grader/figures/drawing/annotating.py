"""What plane and space figures both write on a structure: guides, data and captions."""

from dataclasses import replace
from itertools import pairwise

from grader.figures.arrows import arrow
from grader.figures.canvas import Canvas
from grader.figures.content import properties
from grader.figures.content.scene import Scene
from grader.figures.lettering import Label, extent, symbol, words
from grader.figures.marks import NOTE_SIZE
from grader.figures.placement import Spot, around, beside
from grader.figures.plane import (
    DOWN,
    distance_to_segment,
    dot,
    encloses,
    heading,
    mean,
    nearest_on_segment,
    unit,
)
from grader.figures.structure import Drawn, draw_structure, member, plate
from grader.figures.styles import DOT
from grader.figures.supports import HATCH_DEPTH
from grader.figures.surfaces import BLOCK, ROLLER_BETWEEN
from grader.figures.view import View
from grader.statics import vectors
from grader.statics.model import Contact, LineLoad, Model
from grader.statics.vectors import Vector


def draw_scenery(canvas: Canvas, scene: Scene, view: View) -> Drawn:
    """The structure with its asked parts picked out, and the author's props and lines."""
    layout, model = scene.layout, _parted(scene.model, view)
    places = {name: view.at(position) for name, position in model.points.items()}
    for shape in layout.shapes:
        plate(canvas, [places[name] for name in shape])
        canvas.obstacles.areas += [[places[name] for name in shape]] * scene.is_plane
    member(canvas, [[places[name] for name in run] for run in layout.props])
    # Ground that the author has drawn, a corner or a plane in space, needs no symbol.
    corners = {name for shape in layout.shapes for name in shape}
    bare = [
        contact.name
        for contact in model.contacts
        if (contact.name in layout.edges and contact.points[0] in corners)
        or (corners and not scene.is_plane)
    ]
    colours = dict.fromkeys(scene.asked_parts, "asked")
    arms = _arms(model, places)
    for name, root in arms.items():
        member(canvas, [[root, places[name]]], width=3.0)
    drawn = draw_structure(canvas, view, model, colours, layout.edges, bare)
    for name, root in arms.items():
        drawn.spokes.setdefault(name, []).append(unit(root - places[name]))
    rims = [(*shape, shape[0]) for shape in layout.shapes]
    for a, b in [ends for run in layout.props + rims for ends in pairwise(run)]:
        for name in layout.shown:
            if distance_to_segment(places[name], places[a], places[b]) < 0.01:
                spokes = [unit(places[end] - places[name]) for end in (a, b) if end != name]
                drawn.spokes.setdefault(name, []).extend(spokes)
    for a, b in layout.guides:
        canvas.guide(places[a], places[b], cost=5.0)
    for body in model.bodies:
        ends = [places[name] for pair in body.members for name in pair]
        for name in body.carries if ends else ():
            if not drawn.spokes[name]:  # it stands off the members that carry it
                canvas.guide(places[name], min(ends, key=lambda end: abs(end - places[name])))
    # A named point that is no joint needs a mark, unless a bend or an end shows where it is.
    for name in layout.named:
        spokes = drawn.spokes.get(name, [])
        is_midway = len(spokes) == 2 and dot(*spokes) < -0.999
        is_carried = any(name in body.carries or name == body.centre for body in scene.model.bodies)
        if name not in drawn.marked and (not spokes or is_midway or is_carried):
            canvas.circle(places[name], 2.2, DOT)
    return drawn


def _arms(model: Model, places: dict[str, complex]) -> dict[str, complex]:
    """For each point off a body at which it is loaded or held, where an arm to it starts."""
    acting = [(load.at, load.body) for load in model.loads if not isinstance(load, LineLoad)]
    acting += [(support.at, support.body) for support in model.supports]
    roots = {}
    for body in model.bodies:
        lines = [(places[a], places[b]) for a, b in body.members or body.sides]
        for name in (at for at, on in acting if on == body.name and at not in body.points):
            at = places[name]
            if lines and not encloses([places[corner] for corner in body.outline], at):
                nearest = [nearest_on_segment(at, *line) for line in lines]
                gaps = [abs(at - place) for place in nearest]
                if min(gaps) > 5:
                    roots[name] = nearest[gaps.index(min(gaps))]
    return roots


def _parted(model: Model, view: View) -> Model:
    """Beams that rest on one another along one line are drawn a roller apart."""
    beams = {body.name: body for body in model.bodies if body.members}
    rests = [c for c in model.contacts if c.body in beams and c.against in beams]
    lifts: dict[str | None, Vector] = {}
    for contact in rests * min(len(rests), 4):  # again, for a beam on a beam that was lifted
        lift = vectors.scale(contact.normal, 2 * ROLLER_BETWEEN / view.scale)
        below = lifts.get(contact.against)
        lifts[contact.body] = vectors.add(below, lift) if below else lift
    points = dict(model.points)
    for beam in beams.values():
        if (raised := lifts.get(beam.name)) is None:
            continue
        heights = [vectors.dot(points[name], vectors.unit(raised)) for name in beam.points]
        is_flat = (max(heights) - min(heights)) * view.scale < 1
        own = {*beam.points, *(contact.points[0] for contact in rests if contact.body == beam.name)}
        if is_flat and all(len(model.bodies_at(name)) == 1 for name in beam.points):
            points |= {
                name: vectors.add(points[name], raised)
                for name in own
                if model.bodies_at(name) in ([], [beam])
            }
    return replace(model, points=points)


def write_data(canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> None:
    model, wording, places = scene.model, scene.wording, drawn.places
    is_any_rough = any(properties.friction(wording, contact.name) for contact in model.contacts)
    written = set()
    for contact in model.contacts:
        lines = properties.friction(wording, contact.name) or [words("smooth")] * is_any_rough
        surface = drawn.surfaces.get(contact.name)
        alike = [c for c in model.contacts if surface and drawn.surfaces.get(c.name) is surface]
        is_uniform = len({tuple(properties.friction(wording, c.name)) for c in alike}) == 1
        if lines and not (is_uniform and id(surface) in written):
            written.add(id(surface))
            _contact_data(canvas, view, drawn, contact, lines)
    _motions(canvas, view, drawn, model)
    for spring in model.springs:
        start, end = (places[name] for name in spring.ends)
        outward = (start + end) / 2 - mean(places[name] for name in drawn.spokes)
        spots = beside(start, end, outward, 9)
        spots = [
            spot._replace(cost=spot.cost + 5 * (dot(spot.side, outward) < 0)) for spot in spots
        ]
        _note(canvas, properties.spring(wording, spring.name), spots)
    for at, pulley in model.pulleys.items():
        radius = pulley.radius * view.scale
        lines = properties.drum(wording, at)
        _note(canvas, lines, around(places[at], 1j, radius + 4), places[at] + radius * 0.7j)
    for at, text in scene.document.figure.notes.items():
        if at in places:
            _note(canvas, [words(text)], around(places[at], DOWN, 8), places[at])
    for body in model.bodies:
        if not body.members and scene.layout.is_known_by_name(body):
            corners = [places[name] for name in body.outline]
            middle = mean(corners or [places[body.points[0]]])
            spots = [Spot(middle), *around(middle, 1j, 12, 0.5), *around(middle, 1j, 30, 4)]
            name = symbol(body.name)
            half = extent(name, NOTE_SIZE) / 2
            spots = [spot for spot in spots if not corners or encloses(corners, spot.centre(half))]
            is_letter = len(body.name) <= 2
            canvas.label(
                name, spots, "thin", size=NOTE_SIZE, rank=3, target=middle, optional=not is_letter
            )


def write_caption(canvas: Canvas, lines: list[Label]) -> None:
    """Lines of text under everything else."""
    if lines:
        canvas.settle()
        frame = canvas.bounds
        spot = Spot(complex(frame.centre.real, frame.bottom - 5), DOWN)
        canvas.label(lines[0], [spot], "thin", size=NOTE_SIZE, below=lines[1:])


def _motions(canvas: Canvas, view: View, drawn: Drawn, model: Model) -> None:
    """An arrow over each body that is given as sliding, or beside one that carries another."""
    sliding = {c.body or c.points[0]: c for c in model.contacts if c.sliding and not c.against}
    sliding |= {
        c.body or c.points[0]: c
        for c in model.contacts
        if c.sliding and c.against and not {c.body, c.against} & set(sliding)
    }
    for contact in sliding.values():
        way, normal = view.heading(contact.sliding or ()), view.heading(contact.normal)
        solids = [body for body in model.bodies if body.name == contact.body and body.outline]
        places = [drawn.places[name] for name in (solids[0].outline if solids else contact.points)]
        top = max(dot(place - mean(places), normal) for place in places) if solids else BLOCK.imag
        shafts = [
            [mean(places) + normal * (top + rise) + way * (shift + far) for far in (-16, 0, 16)]
            for rise in (13, 38, 62)
            for shift in (0, -30, 30)
        ]
        if solids and any(other.against == contact.body for other in model.contacts):
            reach = max(abs(dot(place - mean(places), way)) for place in places) + 30
            shafts = [
                [mean(places) + normal * rise + way * (side * reach + far) for far in (-16, 0, 16)]
                for side in (1, -1)
                for rise in (0, top / 2, -top / 2)
            ]
        tail, _, tip = min(shafts, key=lambda shaft: canvas.obstacles.crowding(shaft, 8))
        arrow(canvas, tail, tip, "thin", 1.2)
        label = "relative motion" if contact.against else "motion"
        canvas.label(label, beside(tail, tip, normal, 4), "thin", size=NOTE_SIZE)


def _contact_data(
    canvas: Canvas, view: View, drawn: Drawn, contact: Contact, lines: list[Label]
) -> None:
    normal = view.heading(contact.normal)
    ends = [drawn.places[name] for name in contact.points]
    middle, along = mean(ends), normal * -1j
    surface = drawn.surfaces.get(contact.name)
    if surface:
        foot = middle - normal * (dot(middle - surface.start, normal) + HATCH_DEPTH)
        spots = [
            Spot(foot + along * shift - normal * gap, -normal, abs(shift) / 22 + gap / 5)
            for shift in (0, 15, -15, 30, -30, 45, -45, 62, -62)
            for gap in (2, 7, 14)
        ]
        _note(canvas, lines, spots, foot)
    elif len(ends) > 1:
        # Between two bodies the label could belong to any face, so a leader points to this one.
        target = min(
            (ends[0] + (ends[-1] - ends[0]) * share for share in (0.12, 0.88)),
            key=lambda at: canvas.obstacles.crowding(
                [at + 34 * heading(45 * k) for k in range(8)], 9
            ),
        )
        canvas.circle(target, 1.7, DOT)
        canvas.label(lines[0], [], size=NOTE_SIZE, target=target, below=lines[1:])
    else:
        _note(canvas, lines, around(middle, -normal, 8), middle)


def _note(
    canvas: Canvas, lines: list[Label], spots: list[Spot], target: complex | None = None
) -> None:
    if lines:
        canvas.label(lines[0], spots, size=NOTE_SIZE, target=target, below=lines[1:])
