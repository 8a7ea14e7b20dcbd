"""What plane and space figures both write on a structure: guides, data and captions."""

from itertools import pairwise

from grader.figures import styles
from grader.figures.canvas import Canvas
from grader.figures.content import properties
from grader.figures.content.scene import Scene
from grader.figures.lettering import Label, symbol, words
from grader.figures.marks import NOTE_SIZE
from grader.figures.placement import Spot, around, beside
from grader.figures.plane import DOWN, dot, mean, unit
from grader.figures.structure import SOLID_BODY, Drawn, draw_structure, member
from grader.figures.styles import DOT
from grader.figures.supports import HATCH_DEPTH
from grader.figures.view import View
from grader.statics.model import Contact


def draw_scenery(canvas: Canvas, scene: Scene, view: View) -> Drawn:
    """The structure with its asked parts picked out, and the author's props and lines."""
    layout = scene.layout
    places = {name: view.at(position) for name, position in scene.model.points.items()}
    for shape in layout.shapes:
        canvas.polygon([places[name] for name in shape], SOLID_BODY._replace(layer=styles.BACK))
    member(canvas, [[places[name] for name in run] for run in layout.props])
    drawn = draw_structure(canvas, view, scene.model, dict.fromkeys(scene.asked_parts, "asked"))
    for a, b in [ends for run in layout.props for ends in pairwise(run)]:
        drawn.spokes.setdefault(a, []).append(unit(places[b] - places[a]))
        drawn.spokes.setdefault(b, []).append(unit(places[a] - places[b]))
    for a, b in layout.guides:
        canvas.guide(places[a], places[b])
    # A named point that is no joint needs a mark, unless a bend or an end shows where it is.
    for name in layout.named:
        spokes = drawn.spokes.get(name, [])
        is_midway = len(spokes) == 2 and dot(*spokes) < -0.999
        is_carried = any(name in body.carries or name == body.centre for body in scene.model.bodies)
        if name not in drawn.marked and (not spokes or is_midway or is_carried):
            canvas.circle(places[name], 2.2, DOT)
    return drawn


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
    for spring in model.springs:
        start, end = (places[name] for name in spring.ends)
        outward = (start + end) / 2 - mean(places[name] for name in drawn.spokes)
        _note(canvas, properties.spring(wording, spring.name), beside(start, end, outward, 9))
    for at, pulley in model.pulleys.items():
        radius = pulley.radius * view.scale
        lines = properties.drum(wording, at)
        _note(canvas, lines, around(places[at], 1j, radius + 4), places[at] + radius * 0.7j)
    for at, text in scene.document.figure.notes.items():
        if at in places:
            _note(canvas, [words(text)], around(places[at], DOWN, 8), places[at])
    for body in model.bodies:
        if not body.members and scene.layout.is_known_by_name(body):
            middle = mean(places[name] for name in body.outline or body.points[:1])
            spots = [Spot(middle), *around(middle, 1j, 4, 0.5), *around(middle, 1j, 24, 4)]
            name = symbol(body.name) if len(body.name) <= 2 else words(body.name.replace("_", " "))
            canvas.label(name, spots, "thin", size=NOTE_SIZE, rank=3)


def write_caption(canvas: Canvas, lines: list[Label]) -> None:
    """Lines of text under everything else."""
    if lines:
        canvas.settle()
        frame = canvas.bounds
        spot = Spot(complex(frame.centre.real, frame.bottom - 5), DOWN)
        canvas.label(lines[0], [spot], "thin", size=NOTE_SIZE, below=lines[1:])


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
        target = ends[0] + (ends[-1] - ends[0]) * 0.8
        canvas.label(lines[0], [], size=NOTE_SIZE, target=target, below=lines[1:])
    else:
        _note(canvas, lines, around(middle, -normal, 8), middle)


def _note(
    canvas: Canvas, lines: list[Label], spots: list[Spot], target: complex | None = None
) -> None:
    if lines:
        canvas.label(lines[0], spots, size=NOTE_SIZE, target=target, below=lines[1:])
