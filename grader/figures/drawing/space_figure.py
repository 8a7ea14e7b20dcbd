"""The figure of a problem in space: an axonometric view, with each point's coordinates."""

import math
from dataclasses import replace
from itertools import pairwise

from grader.figures import marks
from grader.figures.canvas import Canvas
from grader.figures.content import properties
from grader.figures.content.scene import Scene
from grader.figures.content.space import Space, SpaceAngle, held_by
from grader.figures.drawing.annotating import draw_scenery, write_caption, write_data
from grader.figures.drawing.point_loads import Shaft, draw_point_loads
from grader.figures.drawing.spread_loads import draw_spread_loads
from grader.figures.lettering import Label, symbol, words
from grader.figures.placement import around, beside
from grader.figures.plane import Box, cross, dot, unit
from grader.figures.structure import Drawn, name_point
from grader.figures.styles import AXIS, FAINT_GUIDE, GROUND, THIN
from grader.figures.view import View
from grader.statics import vectors
from grader.statics.vectors import Vector

_ORIGIN = (0.0, 0.0, 0.0)
_WIDEST_AXES = 380.0


def view_of_space(scene: Scene) -> View:
    model, layout, space = scene.model, scene.layout, Space(scene)
    with_origin = replace(model, points={**model.points, "": _ORIGIN})
    angles = [angle for load in scene.loading.at_points for angle in space.direction(load).angles]
    angles += [angle for _, angle in space.corners()]
    view = View.of(
        with_origin,
        ["", *scene.layout.shown],
        width=250,
        height=215,
        up=scene.document.figure.up,
        arcs=[(angle.start, angle.end) for angle in angles],
        lines=[*layout.guides, *(ends for run in layout.props for ends in pairwise(run))],
    )
    # The axes reach as far as the points do, which may be far wider than the points look.
    positions = [model.points[name] for name in layout.shown]
    feet = [
        vectors.scale(axis, part)
        for position in positions
        for axis, part in zip(vectors.axes(3), position, strict=True)
    ]
    width = Box.around(map(view.at, positions + feet)).width
    return view.zoomed(_WIDEST_AXES / width) if width > _WIDEST_AXES else view


def draw_in_space(canvas: Canvas, scene: Scene, view: View) -> None:
    model, shown, space = scene.model, scene.layout.shown, Space(scene)
    drawn = draw_scenery(canvas, scene, view)
    _plumb_lines(canvas, scene, view)
    draw_spread_loads(canvas, scene, view, drawn)
    shafts = draw_point_loads(canvas, scene, view, drawn)
    _axes(canvas, scene, view, drawn, shafts)
    for shaft in shafts:
        for index, angle in enumerate(space.direction(shaft.load).angles):
            radius = (58 if len(shown) == 1 else 36) + 15 * index
            _angle(canvas, view, drawn.places[shaft.load.at], angle, radius)
    for index, (vertex, angle) in enumerate(space.corners()):
        _angle(canvas, view, drawn.places[vertex], angle, 46 + 10 * (index % 2))
    for a, b, label in space.lengths():
        canvas.label(label, beside(drawn.places[a], drawn.places[b]), size=marks.NOTE_SIZE)
    for name in shown:
        place = space.coordinates(name)
        called = symbol(name) if name in scene.layout.named else ()
        if place and any(model.points[name]):
            name_point(canvas, drawn, name, words(called, " " * bool(called), place))
        elif called:
            name_point(canvas, drawn, name)
    for support in model.supports:
        if support.kind in ("partial", "roller"):
            at = drawn.places[support.at]
            first, *rest = held_by(support)
            canvas.label(first, around(at, -1j, 16), "thin", size=13, target=at, below=rest)
    write_data(canvas, scene, view, drawn)
    caption = _normals(scene) + properties.capacities(scene.wording)
    if any(any(model.points[name]) and space.coordinates(name) for name in shown):
        caption.insert(0, words(space.caption))
    write_caption(canvas, caption)


def _normals(scene: Scene) -> list[Label]:
    """How each surface slopes, unless the author has drawn it and the text gives its slope."""
    givens, lines = scene.givens, []
    for contact in scene.model.contacts:
        if normal := Space(scene).normal(contact):
            inputs = givens.inputs(scene.document.contacts[contact.name].normal.tree)
            if not (scene.layout.shapes and inputs and inputs <= givens.stated):
                lines.append(words("Normal at ", symbol(contact.points[0]), ": ", normal))
    return lines


def _axes(canvas: Canvas, scene: Scene, view: View, drawn: Drawn, shafts: list[Shaft]) -> None:
    """Each axis reaches beyond the points, and beyond any arrow that lies along it."""
    positions = [scene.model.points[name] for name in scene.layout.shown]
    origin = view.at(_ORIGIN)
    tips = []
    for index, axis in enumerate(view.axes):
        way, parts = (
            unit(axis),
            [position[index] * abs(axis) * view.scale for position in positions],
        )
        ends = [shaft.far - origin for shaft in shafts]
        reaches = [135 if len(positions) == 1 else 60, max(parts) + 44]
        reaches += [dot(end, way) + 26 for end in ends if abs(cross(end, way)) < 6]
        tips.append(origin + way * max(reaches))
        if min(parts) < 0:
            canvas.guide(origin, origin + way * (min(parts) - 10), AXIS)
    marks.axes(canvas, origin, tips)
    for name in scene.layout.shown:
        on_axes = [
            unit(axis) * sense
            for index, axis in enumerate(view.axes)
            for sense in ((1, -1) if any(scene.model.points[name]) else (1,))
            if not any(
                part for other, part in enumerate(scene.model.points[name]) if other != index
            )
        ]
        drawn.axes[name] = on_axes


def _plumb_lines(canvas: Canvas, scene: Scene, view: View) -> None:
    """From each point to the ground plane, and from there to both axes of that plane."""
    up = "xyz".index(scene.document.figure.up)
    edges: dict[frozenset[Vector], tuple[Vector, Vector]] = {}
    for name in scene.layout.named:
        point = scene.model.points[name]
        foot = _without(point, up)
        steps = [(point, foot)] + [(foot, _without(foot, axis)) for axis in range(3) if axis != up]
        if point[up] and sum(map(bool, foot)) == 1:
            steps.append((point, vectors.subtract(point, foot)))
        for start, end in steps:
            if start != end and sum(map(bool, start)) > 1:
                edges[frozenset((start, end))] = start, end
    for start, end in edges.values():
        canvas.guide(view.at(start), view.at(end), FAINT_GUIDE._replace(layer=GROUND))


def _without(position: Vector, axis: int) -> Vector:
    return tuple(0.0 if index == axis else part for index, part in enumerate(position))


def _angle(canvas: Canvas, view: View, vertex: complex, angle: SpaceAngle, radius: float) -> None:
    across = vectors.unit(vectors.across(angle.end, angle.start))
    sweep = math.acos(max(-1.0, min(1.0, vectors.dot(angle.start, angle.end))))
    turns = [sweep * step / 12 for step in range(13)]
    curve = [
        vertex + radius * (view.along(angle.start) * math.cos(t) + view.along(across) * math.sin(t))
        for t in turns
    ]
    canvas.line(curve, THIN)
    for arm in (angle.start, angle.end):
        canvas.guide(vertex, vertex + view.along(arm) * (radius + 45), cost=0.5)
    spots = [
        spot
        for step, cost in ((6, 0.0), (4, 0.6), (8, 0.6))
        for spot in around(curve[step], unit(curve[step] - vertex), 1.5, cost)
        if dot(spot.side, unit(curve[step] - vertex)) > 0.75
    ]
    canvas.label(angle.label, spots, rank=0, size=marks.NOTE_SIZE, target=curve[6])
