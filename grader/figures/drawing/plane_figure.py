"""The figure of a problem in the plane."""

from grader.figures import marks
from grader.figures.arrows import arrow
from grader.figures.canvas import Canvas
from grader.figures.content import properties
from grader.figures.content.bearings import Told, needs_mark
from grader.figures.content.scene import Scene
from grader.figures.content.shape import ORIGIN
from grader.figures.content.ties import Tie
from grader.figures.content.wording import size
from grader.figures.drawing.angles import Site, mark_bearing, mark_slope
from grader.figures.drawing.annotating import draw_scenery, write_caption, write_data
from grader.figures.drawing.dimensioning import Dimensioning
from grader.figures.drawing.point_loads import draw_point_loads
from grader.figures.drawing.spread_loads import draw_spread_loads
from grader.figures.lettering import Label
from grader.figures.placement import around, beside
from grader.figures.plane import CARDINALS, Box, clearance, dot, heading, unit
from grader.figures.structure import Drawn, name_points
from grader.figures.styles import AXIS, FAINT_GUIDE, THIN
from grader.figures.supports import ROLLER_DEPTH
from grader.figures.view import View


def draw_in_plane(canvas: Canvas, scene: Scene, view: View) -> None:
    drawn = draw_scenery(canvas, scene, view)
    drawn.places[ORIGIN] = view.at((0.0, 0.0))
    has_full_axes = scene.has_axes and _axes_through_origin(canvas, scene, drawn)
    _slopes(canvas, scene, drawn)
    draw_spread_loads(canvas, scene, view, drawn)
    draw_point_loads(canvas, scene, view, drawn)
    _angles(canvas, scene, view, drawn)
    _radii(canvas, scene, view, drawn)
    for outline in scene.measures.centres:
        for diagonal in (outline[::2], outline[1::2]):
            canvas.guide(drawn.places[diagonal[0]], drawn.places[diagonal[1]], FAINT_GUIDE, 0.3)
    slender = {
        frozenset(ends) for ends in [*scene.model.bars, *scene.layout.cords, *scene.layout.hollows]
    }
    dimensioning = Dimensioning(canvas, drawn.places, scene.measures.spans, slender)
    name_points(canvas, drawn, scene.layout.named)
    dimensioning.draw_sloping()
    write_data(canvas, scene, view, drawn)
    dimensioning.draw_chains()
    if scene.has_axes and not has_full_axes:
        _corner_axes(canvas)
    write_caption(canvas, properties.capacities(scene.wording))


def _axes_through_origin(canvas: Canvas, scene: Scene, drawn: Drawn) -> bool:
    """A force system stands on its axes, if the origin is one of its points."""
    at_origin = [
        name for name in scene.measured or scene.layout.shown if scene.shape.now[name] == 0
    ]
    if not (scene.model.is_force_system and at_origin):
        return False
    origin = drawn.places[ORIGIN]
    is_alone = len(scene.layout.shown) == 1
    if not is_alone and ORIGIN not in scene.measured and not scene.uses_origin:
        return False
    box = Box.around(
        [drawn.places[name] for name in scene.measured + at_origin], 135 if is_alone else 75
    )
    marks.axes(canvas, origin, [complex(box.right, origin.imag), complex(origin.real, box.top)])
    for name in at_origin:
        drawn.axes[name] = list(CARDINALS) if is_alone else [1, 1j]
    if is_alone:
        for side in (-1, -1j):
            canvas.guide(origin, origin + side * 95, AXIS, 5.0)
    return True


def _corner_axes(canvas: Canvas) -> None:
    """Small axes in an empty corner of the figure, or under it."""
    canvas.settle()
    frame, half = canvas.bounds, 29 + 29j
    inner = frame.grown(-half.real)
    centres = [inner.corners[corner] for corner in (0, 3, 2, 1)]
    centres += [inner.corners[0] - down * 1j for down in (12, 24, 36, 48, 62)]
    centre = next((c for c in centres if not canvas.obstacles.cost(c, half)), centres[-1])
    origin = centre - 21 - 23j
    marks.axes(canvas, origin, [origin + 29, origin + 27j])


def _slopes(canvas: Canvas, scene: Scene, drawn: Drawn) -> None:
    done = set()
    for contact in scene.model.contacts:
        surface = drawn.surfaces.get(contact.name)
        if surface and id(surface) in done:
            continue
        done.add(id(surface))
        told = scene.surface_bearing(contact)
        if surface:
            low, high = sorted((surface.start, surface.end), key=lambda end: end.imag)
        else:
            at, along = drawn.places[contact.points[0]], complex(*contact.normal) * 1j
            low, high = sorted((at - along * 45, at + along * 45), key=lambda end: end.imag)
            if needs_mark(told):
                canvas.guide(low, high)
        _slope(canvas, told, low, high)
    for support in scene.model.supports:
        told = scene.roller_bearing(support)
        if needs_mark(told):
            side = drawn.grounds[support.at]
            middle = drawn.places[support.at] + side * ROLLER_DEPTH
            uphill = side * 1j if (side * 1j).imag > 0 else side * -1j
            canvas.line([middle - uphill * 56, middle], THIN)
            _slope(canvas, told, middle - uphill * 56, middle - uphill * 14)


def _slope(canvas: Canvas, told: Told, low: complex, high: complex) -> None:
    if needs_mark(told):
        radius = 40.0 if abs(high - low) > 90 else 27.0
        mark_bearing(
            canvas,
            told,
            [Site(low, radius=radius, reach=abs(high - low))],
        )
        mark_slope(canvas, told, low, low + unit(high - low) * 34)


def _angles(canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> None:
    places, spokes = drawn.places, drawn.spokes
    joined = {frozenset((a, b)) for line in scene.shape.lines for a in line for b in line}
    for start, end, told in scene.measures.inclinations:
        if frozenset((start, end)) not in joined:
            canvas.guide(places[start], places[end])
        sites = [
            Site(
                places[name],
                sense,
                _arms(drawn, name),
                cost,
                reach=abs(places[end] - places[start]),
            )
            for name, sense, cost in ((start, 1, 0.0), (end, -1, 0.2))
        ]
        mark_bearing(canvas, told, sites)
    for first, vertex, second, label in scene.measures.corners:
        arms = [places[name] - places[vertex] for name in (first, second)]
        for arm in arms:
            if clearance(arm, spokes.get(vertex, [])) > 1:
                canvas.guide(places[vertex], places[vertex] + arm)
        if label:
            marks.angle_between(canvas, places[vertex], arms[0], arms[1], label)
        else:
            marks.right_angle(canvas, places[vertex], arms[0], arms[1])
    for start, middle, end in scene.measures.midpoints:
        for far in (start, end):
            marks.equal_tick(canvas, places[middle], places[far])
    for tie in scene.ties.between_clusters:
        if tie.bearing.label:
            mark_bearing(canvas, tie.bearing, _sites_on(scene, view, drawn, tie))


def _arms(drawn: Drawn, name: str) -> list[complex]:
    """The lines that leave a point, the ground that it stands on among them."""
    arms = [*drawn.spokes.get(name, []), *drawn.axes.get(name, [])]
    at = drawn.places[name]
    for surface in drawn.surfaces.values():
        if abs(dot(at - surface.start, surface.normal)) < 5:
            for end, way in ((surface.start, -surface.along), (surface.end, surface.along)):
                arms += [way] * (dot(end - at, way) > 42)
    return arms


def _sites_on(scene: Scene, view: View, drawn: Drawn, tie: Tie) -> list[Site]:
    stretch, sites = tie.stretch, []
    for name, position, sense in zip(
        stretch.ends, (stretch.start, stretch.end), (1, -1), strict=True
    ):
        at = view.at(position)
        if name in drawn.blocks:
            sites.append(Site(at + complex(*stretch.direction) * sense * 36, sense))
        elif name in scene.model.pulleys:
            sites.append(Site(at, sense, cost=1.0))
        else:
            sites.append(Site(at, sense, drawn.spokes[name], 0.3 * (name in drawn.grounds)))
    return sites


def _radii(canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> None:
    for centre, formula in scene.radii:
        radius = view.scale * size(scene.givens.value(formula.tree))
        _radius(canvas, drawn.places[centre], radius, properties.radius(scene.wording, formula))


def _radius(canvas: Canvas, centre: complex, radius: float, label: Label) -> None:
    def crowding(side: complex) -> float:
        probes = [
            centre + side * far for far in (radius * 0.6, radius + 10, radius + 24, radius + 40)
        ]
        return canvas.obstacles.crowding(probes, 5)

    side = min(
        (heading(degrees) for degrees in (45, 135, 20, 160, 70, 110, -45, -135)), key=crowding
    )
    rim = centre + side * radius
    if radius > 20:
        arrow(canvas, centre, rim, "thin", 0.9)
        spots = beside(centre, rim, gap=2) + around(rim, side, 3, 1.5)
    else:
        arrow(canvas, rim + side * 20, rim, "thin", 0.9)
        spots = around(rim + side * 20, side, 2)
    canvas.label(label, spots, size=marks.NOTE_SIZE, rank=1, target=rim)
