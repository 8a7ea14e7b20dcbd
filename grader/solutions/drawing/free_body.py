"""A free-body diagram: the parts, and each force on them."""

import math
from collections.abc import Callable
from typing import NamedTuple

from grader.figures import arrows, marks
from grader.figures.canvas import Canvas
from grader.figures.lettering import Label, spoken, symbol, words
from grader.figures.placement import around
from grader.figures.plane import clearance, cross, dot, encloses, unit
from grader.figures.structure import SOLID_BODY, block, draw_structure, member, name_points
from grader.figures.styles import DOT, GUIDE, MEMBER, PIN, Style
from grader.solutions.algebra.expressions import number
from grader.solutions.algebra.numerals import measure
from grader.solutions.drawing.distances import mark_distances, mark_slant, mark_tilt
from grader.solutions.drawing.sketch import Sketch
from grader.solutions.mechanics.forces import Push, senses
from grader.solutions.mechanics.geometry import Place
from grader.statics import vectors

_STUB = 20.0
_ASIDE = 10.0
_SHORTEST_PIECE = 40.0
_BLOCK = 22 + 15j
_ROPE = Style("rope", 1.9, layer=MEMBER)
_PULLS = ("bar", "cable", "internal")


class _Anchor(NamedTuple):
    """Where an arrow goes: pushing on a place or pulling from it, `gap` away."""

    at: complex
    attach: arrows.Attachment | None
    gap: float = 5.0
    length: float = 44.0


def figure_of(sketch: Sketch) -> Callable[[bool], str]:
    return lambda with_results: _Drawing(sketch, with_results).svg()


class _Drawing:
    def __init__(self, sketch: Sketch, with_results: bool) -> None:
        self._sketch, self._with_results = sketch, with_results
        self._structure, self._view, self._canvas = sketch.structure, sketch.view, Canvas()
        self._is_plane = sketch.model.dimensions == 2
        self._drawn = draw_structure(self._canvas, sketch.view, sketch.model)
        self._told: list[str] = []

    def svg(self) -> str:
        canvas, sketch = self._canvas, self._sketch
        if sketch.members:
            paths = [[sketch.at(a), sketch.at(b)] for a, b in sketch.members]
            paths[-1][1] = self._cut()
            member(canvas, paths)
        self._draw_loose_parts()
        self._draw_spread_loads()
        if self._is_plane:
            mark_tilt(canvas, sketch)
        for push in sorted(sketch.pushes, key=_choosing_order):
            self._draw_push(push)
        for centre, name in sketch.centres.items():
            self._draw_centre(centre, name)
        name_points(canvas, self._drawn, sketch.named)
        if self._is_plane:
            mark_distances(canvas, sketch)
        else:
            canvas.settle()
            origin = complex(canvas.bounds.left - 14, canvas.bounds.bottom + 10)
            marks.axes(
                canvas, origin, [origin + 26 * self._view.heading(a) for a in vectors.axes(3)]
            )
        return canvas.svg(sketch.title, f"Forces: {'; '.join(self._told)}.")

    def _outward(self) -> complex:
        axial = next(push for push in self._sketch.pushes if push.kind == "internal")
        return self._view.heading(axial.heading.unit)

    def _cut(self) -> complex:
        """A cut just past a point is drawn a little further on, to leave room for the arrows."""
        kept, cut = map(self._sketch.at, self._sketch.members[-1])
        return kept + self._outward() * _SHORTEST_PIECE if abs(cut - kept) < 1 else cut

    def _draw_loose_parts(self) -> None:
        """Blocks, rings, the cables that stay within the free body, and an author's outlines."""
        structure, sketch, canvas, drawn = self._structure, self._sketch, self._canvas, self._drawn
        parts, springs = sketch.body.parts, {spring.name for spring in structure.model.springs}
        inner = [p for p in structure.pushes if p.kind == "cable" and {p.part, p.behind} <= parts]
        for first, second in zip(inner[::2], inner[1::2], strict=False):
            if first.member not in springs and not sketch.members:
                canvas.line([sketch.at(first.place), sketch.at(second.place)], _ROPE)
        for part in (part for part in structure.on if part in parts and part.kind == "pin"):
            normals = [push for push in structure.on[part] if push.kind == "normal"]
            if normals:
                drawn.blocks[part.name] = upward = self._view.heading(normals[0].heading.unit)
                block(canvas, drawn.places[part.name], upward, _BLOCK)
            elif part.name not in drawn.marked:
                canvas.circle(drawn.places[part.name], 3.6, PIN)
            drawn.marked.add(part.name)
        member(canvas, [[drawn.places[name] for name in run] for run in sketch.props])
        for run in sketch.shapes:
            corners = [drawn.places[name] for name in run]
            canvas.polygon(corners, SOLID_BODY)
            canvas.obstacles.areas += [corners] * self._is_plane
        for push in sketch.pushes:
            is_pointed = push.kind in ("load", "support", "hinge", "cable") and push.place.name
            if is_pointed and push.point not in drawn.marked:
                canvas.circle(drawn.places[push.point], 2.2, DOT)

    def _draw_spread_loads(self) -> None:
        spreads = dict.fromkeys(push.spread for push in self._sketch.pushes if push.spread)
        peak = max((abs(number(each)) for s in spreads for each in s.intensities), default=1.0)
        for spread in spreads:
            heights = [24 * number(each) / (peak or 1) for each in spread.intensities]
            sign = 1 if max(heights) > 0 else -1
            arrows.line_load(
                self._canvas,
                self._sketch.at(spread.start),
                self._sketch.at(spread.end),
                self._view.heading(spread.heading.unit) * sign,
                [sign * height for height in heights],
                [],
                "faint",
                per_projection=spread.per_projection,
            )

    def _label(self, push: Push) -> tuple[Label, str]:
        amount, name = self._sketch.amounts[push.size], symbol(push.size.name)
        is_given = push.kind == "load"
        if amount is None or not (self._with_results or (is_given and not push.spread)):
            return name, "load" if is_given else "unknown"
        return words(name, f" = {measure(amount, push.size.unit)}"), "load" if is_given else "ink"

    def _draw_push(self, push: Push) -> None:
        canvas = self._canvas
        at = self._cut() if push.kind == "internal" else self._sketch.at(push.place)
        label, colour = self._label(push)
        way_words = senses(push.heading, push.is_couple)[0] if push.heading.axis is not None else ""
        place_words = f" at {push.place.name}" * bool(push.place.name)
        self._told.append(f"{spoken(label)}{place_words} {way_words}".strip())
        if push.is_couple and self._is_plane:
            radius = 27.0 if push.kind == "internal" else 22.0
            arrows.couple(canvas, at, push.heading.fixed[0] > 0, label, colour, radius=radius)
            return
        way = self._view.heading(push.heading.unit)
        if push.kind == "bar":
            member(canvas, [[at, at + way * _STUB]], None, 4.0)
            canvas.circle(at, 3.6, PIN)
        anchor = self._anchor(push, at, way)
        if (
            self._is_plane
            and push.kind == "load"
            and self._is_inside(at)
            and not self._drawn.blocks
        ):
            # There is seldom room for its value, which the equations give.
            label = symbol(push.size.name)
        near, far = arrows.force(
            canvas,
            anchor.at,
            way,
            label,
            colour,
            attach=anchor.attach,
            gap=anchor.gap,
            length=anchor.length,
            heads=1 + push.is_couple,
            brief=symbol(push.size.name),
        )
        if push.place.name:
            self._drawn.spokes.setdefault(push.place.name, []).append(unit(far - at))
        is_slanting = self._is_plane and push.heading.axis is None
        if is_slanting and push.kind not in ("friction", "internal") and not push.spread:
            mark_slant(canvas, push, at, near, far)

    def _anchor(self, push: Push, at: complex, way: complex) -> _Anchor:
        upward = self._drawn.blocks.get(push.point)
        length = 56.0 if self._sketch.body.kind == "joint" else 44.0
        if push.kind == "bar":
            length += 8 * (push.heading.axis is None)
            return _Anchor(at, "pull", _STUB + 2, min(length, self._room_ahead(at, way)))
        if push.kind == "friction":
            return self._beneath(push, at, way, _BLOCK.imag + 5 if upward else 6.0)
        if push.kind == "internal" and abs(dot(way, self._outward())) < 0.5:
            return _Anchor(at + self._outward() * 9 - way * 17, "pull", 0.0, 34.0)
        gap = 5.0
        if upward:
            gap = 1 + (_BLOCK.imag if abs(dot(way, upward)) > 0.7 else _BLOCK.real)
        if push.kind == "normal" or push.spread:
            return _Anchor(at, "push", gap, length)
        if push.kind == "load" and self._is_inside(at):
            return _Anchor(at, "pull", gap, length if upward else 28.0)
        is_concurrent = len({each.place for each in self._sketch.pushes}) == 1
        taken = [
            self._view.heading(p.heading.unit) for p in self._sketch.pushes if p.kind in _PULLS
        ]
        is_hung = (
            push.kind == "load" and is_concurrent and not upward and clearance(way, taken) > 20
        )
        if push.kind in _PULLS or is_hung:
            return _Anchor(at, "pull", gap, length)
        if self._is_plane and self._is_taken(at, way) and self._is_taken(at, -way):
            # It would be lost on the member that runs through the point, so it goes alongside.
            aside = way * (_ASIDE if (way * 1j).imag < 0 else -_ASIDE) * 1j
            return _Anchor(at + aside, None, gap, length)
        return _Anchor(at, None, gap, length)

    def _is_taken(self, at: complex, way: complex) -> bool:
        return self._canvas.obstacles.crowding([at + way * far for far in (14, 24, 34)], 0.5) == 1

    def _room_ahead(self, at: complex, way: complex) -> float:
        """Two cut bars that point at each other leave a gap between their arrows."""
        offsets = [self._sketch.at(p.place) - at for p in self._sketch.pushes if p.kind == "bar"]
        ahead = [dot(it, way) for it in offsets if abs(cross(it, way)) < 1 < dot(it, way)]
        return max(20.0, min(ahead, default=math.inf) / 2 - _STUB - 16)

    def _beneath(self, friction: Push, at: complex, way: complex, depth: float) -> _Anchor:
        """Just off the surface. On a face it runs off the end, clear of the normal force."""
        pushes = self._sketch.body.pushes
        normal = next(p for p in pushes if (p.kind, p.member) == ("normal", friction.member))
        shift = self._view.heading(normal.heading.unit) * -depth
        if corners := [self._drawn.places[name] for name in self._sketch.face_of(friction)]:
            return _Anchor(max(corners, key=lambda c: dot(c, way)) - way * 14 + shift, "pull", 0.0)
        return _Anchor(at + shift, None, 4.0)

    def _is_inside(self, at: complex) -> bool:
        """Whether a place is well within a solid body."""
        return any(
            all(encloses(area, at + 4 * side) for side in (1, -1, 1j, -1j))
            for area in self._canvas.obstacles.areas
        )

    def _draw_centre(self, centre: Place, name: str) -> None:
        """A centre of moments off the body is tied to the forces that meet there."""
        sketch, at = self._sketch, self._sketch.at(centre)
        if any(abs(at - sketch.at(push.place)) < 1 for push in sketch.body.pushes):
            return
        for push in sketch.pushes if self._is_plane else ():
            start, way = sketch.at(push.place), self._view.heading(push.heading.unit)
            is_unknown = sketch.amounts[push.size] is None and not push.is_couple
            if is_unknown and abs(cross(at - start, way)) < 0.01:
                self._canvas.guide(start, at, GUIDE)
        if centre.name not in self._drawn.marked:
            self._canvas.circle(at, 2.4, DOT)
        if name and not centre.name:
            self._canvas.label(symbol(name), around(at), rank=0, target=at)


def _choosing_order(push: Push) -> tuple[bool, ...]:
    """Arrows that must go one way first, so that the others can take the clearer side."""
    return push.is_couple, push.kind not in (*_PULLS, "normal"), push.kind == "load"
