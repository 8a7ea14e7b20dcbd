"""Putting a scene's distributed loads on the page."""

from typing import NamedTuple

from grader.figures import arrows
from grader.figures.canvas import Canvas
from grader.figures.content.bearings import needs_mark
from grader.figures.content.loading import SpreadLoad
from grader.figures.content.scene import Scene
from grader.figures.drawing.angles import Site, mark_bearing, mark_slope
from grader.figures.lettering import Label
from grader.figures.plane import cross, dot, unit
from grader.figures.structure import Drawn
from grader.figures.view import View
from grader.statics.model import LineLoad, Model

_LEAST_HEIGHT = 11.0
_ROOM_FOR_LABEL = 22.0
_ROOM_FOR_ROLLER = 10.0


class _Band(NamedTuple):
    """Where a load stands, and how far from its member a load above it must start."""

    start: complex
    end: complex
    direction: complex
    top: float = 0.0

    def overlaps(self, other: "_Band") -> bool:
        along = unit(self.end - self.start)
        offsets = (other.start - self.start, other.end - self.start)
        low, high = sorted(dot(offset, along) for offset in offsets)
        return (
            all(abs(cross(along, offset)) < 1 for offset in offsets)
            and cross(along, self.direction) * cross(along, other.direction) > 0
            and high > 1
            and low < abs(self.end - self.start) - 1
        )


def draw_spread_loads(canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> None:
    loads = scene.loading.spread
    greatest = max((each.peak for each in loads if not each.is_secret), default=1.0)
    bands: list[_Band] = []
    for each, labels in zip(loads, _labels(loads), strict=True):
        load = each.load
        start, end = _ends(scene.model, view, drawn, load)
        band = _Band(start, end, view.heading(load.direction))
        share = 0.8 if each.is_secret else each.peak / greatest
        height = max(_LEAST_HEIGHT, arrows.LOAD_HEIGHT * share)
        if min(load.intensities) < 0:  # the lesser sense needs arrows long enough to read
            lesser = min(-min(load.intensities), max(load.intensities))
            height = max(height, min(60.0, 24 * each.peak / lesser))
        gap = max((other.top for other in bands if band.overlaps(other)), default=5.0)
        bands.append(band._replace(top=gap + height + _ROOM_FOR_LABEL))
        arrows.line_load(
            canvas,
            start,
            end,
            band.direction,
            [height * intensity / each.peak for intensity in load.intensities],
            labels,
            gap=gap,
            per_projection=load.per_projection,
            remark=_remark(each, band),
        )
        if needs_mark(each.bearing):
            foot, tail = start - band.direction * gap, start - band.direction * 80
            canvas.guide(foot, tail)
            mark_bearing(canvas, each.bearing, [Site(tail)])
            mark_slope(canvas, each.bearing, tail + band.direction * 30, tail)


def _ends(model: Model, view: View, drawn: Drawn, load: LineLoad) -> tuple[complex, complex]:
    """A load stops just short of a beam that rests on its own, so as not to seem to load that."""
    beams = {body.name for body in model.bodies if body.members}
    rests = [
        view.at(model.points[contact.points[0]])
        for contact in model.contacts
        if {contact.body, contact.against} <= beams
        and load.body != contact.body
        and dot(view.heading(contact.normal), view.heading(load.direction)) < 0
    ]
    start, end = (drawn.places[name] for name in load.ends)
    inward = unit(end - start) * min(_ROOM_FOR_ROLLER, abs(end - start) / 4)
    first, last = (any(abs(place - rest) < 1 for rest in rests) for place in (start, end))
    return start + inward * first, end - inward * last


def _labels(loads: list[SpreadLoad]) -> list[list[Label]]:
    """Where two loads meet at one intensity, it is written once."""
    written = {
        (name, each.load.direction, each.labels[0])
        for each in loads
        if len(each.labels) == 1
        for name in each.load.ends
    }
    found = []
    for each in loads:
        labels = list(each.labels)
        for end in (0, -1) if len(labels) > 1 else ():
            meeting = (each.load.ends[end], each.load.direction, labels[end])
            if meeting in written:
                labels[end] = ()
            written.add(meeting)
        found.append(labels)
    return found


def _remark(spread: SpreadLoad, band: _Band) -> str:
    """On a member that the load meets at a slant, what the intensity is per."""
    slant = abs(dot(unit(band.end - band.start), band.direction))
    if len(spread.load.direction) == 3 or not 1e-6 < slant < 1 - 1e-6:
        return ""
    return "of projection" if spread.load.per_projection else "of member"
