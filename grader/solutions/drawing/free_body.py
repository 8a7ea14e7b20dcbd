"""A free-body diagram: the parts, each force on them, and the distances that the step uses."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from grader.figures import arrows, marks
from grader.figures.canvas import Canvas
from grader.figures.lettering import Label, spoken, symbol, words
from grader.figures.placement import around
from grader.figures.plane import Box, cross, dot, mean, turn
from grader.figures.structure import Drawn, block, draw_structure, member, name_point
from grader.figures.styles import DOT, EXTENSION, GUIDE, MEMBER, PIN, Style
from grader.figures.view import View
from grader.solutions.algebra.expressions import Num, Symbol, number
from grader.solutions.algebra.numerals import measure, numeral
from grader.solutions.mechanics.balances import Balance
from grader.solutions.mechanics.forces import FreeBody, Push
from grader.solutions.mechanics.geometry import NEGLIGIBLE, Place
from grader.solutions.mechanics.structure import Structure
from grader.statics import vectors
from grader.statics.model import Model

_STUB = 20.0
_CHAIN_GAP = 12.0
_ROPE = Style("rope", 1.9, layer=MEMBER)


class Sketch:
    """Remembers what is known as a step begins. `members` stand in for a body that is cut."""

    def __init__(
        self,
        structure: Structure,
        body: FreeBody,
        title: str,
        members: Sequence[tuple[Place, Place]] = (),
    ) -> None:
        self.structure, self.body, self.title, self.members = structure, body, title, members
        self.pushes = [push for push in body.pushes if push.size.amount != 0]
        self.amounts = {push.size: push.size.amount for push in self.pushes}
        self.centres: dict[Place, str] = {}
        self.slopes: list[Balance] = []
        self.distances: list[tuple[Place, Place, Symbol]] = []
        for touch in structure.contacts.touches.values():
            for push in self.pushes:
                if touch.offset and push.size in touch.normals and push.behind is None:
                    corner = structure.geometry.place(touch.contact.points[0])
                    self.measure(corner, push.place, touch.offset)

    def note(self, balance: Balance, centre: str) -> None:
        if balance.centre:
            self.centres[balance.centre] = centre
        elif balance.axis.axis is None and balance.surface:
            self.slopes.append(balance)

    def measure(self, start: Place, end: Place, name: Symbol) -> None:
        self.distances.append((start, end, name))

    def draw(self, with_results: bool) -> str:
        return _Drawing(self, with_results).svg()


class _Drawing:
    def __init__(self, sketch: Sketch, with_results: bool) -> None:
        self._sketch, self._with_results = sketch, with_results
        self._structure, self._canvas = sketch.structure, Canvas()
        self._part = self._isolated()
        self._is_plane = self._part.dimensions == 2
        self._is_particle = sketch.body.kind == "joint"
        self._named = self._points()
        self._view = self._choose_view()
        self._told: list[str] = []

    def _isolated(self) -> Model:
        structure, parts = self._structure, self._sketch.body.parts
        model = structure.model

        def holds(*points: str) -> bool:
            return not self._sketch.members and all(structure.part_at(p) in parts for p in points)

        bodies = [
            body
            for body in model.bodies
            if not self._sketch.members
            and (
                holds(*structure.links[body.name])
                if body.name in structure.links
                else ("body", body.name) in parts or ("body", "") in parts
            )
        ]
        touched = {push.point for push in self._sketch.body.pushes if push.kind == "cable"}
        return replace(
            model,
            points={name: structure.geometry.place(name).at for name in model.points},
            bars=tuple(ends for ends in model.bars if holds(*ends)),
            bodies=tuple(bodies),
            springs=tuple(spring for spring in model.springs if holds(*spring.ends)),
            pulleys={
                at: wheel for at, wheel in model.pulleys.items() if holds(at) or at in touched
            },
            cables=(),
            supports=(),
            contacts=(),
            loads=(),
        )

    def _points(self) -> list[str]:
        sketch, part = self._sketch, self._part
        names = [each.name for each in sketch.body.parts if each.kind == "pin"]
        names += [point for body in part.bodies for ends in body.members for point in ends]
        names += [push.place.name for push in sketch.body.pushes] + list(part.pulleys)
        names += [
            end.name for ends in sketch.members for end in ends if end.name in self._of_bodies()
        ]
        names += [end.name for push in sketch.pushes if push.spread for end in push.spread[:2]]
        names += [centre.name for centre in sketch.centres] + [
            a.name for a, _, _ in sketch.distances
        ]
        return [name for name in part.points if name in names]

    def _of_bodies(self) -> set[str]:
        return {point for body in self._structure.model.bodies for point in body.points}

    def _choose_view(self) -> View:
        sketch, part = self._sketch, self._part
        places = [*sketch.centres, *(end for ends in sketch.members for end in ends)]
        places += [end for push in sketch.pushes if push.spread for end in push.spread[:2]]
        extra = {f" {index}": place.at for index, place in enumerate(places)}
        names = [*self._named, *(point for body in part.bodies for point in body.points), *extra]
        up = self._structure.formulas.variant.document.figure.up
        model = replace(part, points={**part.points, **extra})
        if not self._is_plane:
            whole = View.of(self._structure.model, up=up)
            return replace(whole, scale=whole.scale * 0.85)
        is_solid = all(not body.members for body in part.bodies) and not (
            part.bars or sketch.members
        )
        if self._is_particle or (is_solid and part.bodies):
            size = 70 if self._is_particle else 150 if len(part.bodies) == 1 else 190
            return View.of(model, names, width=size, height=size)
        view, whole = View.of(model, names, width=250, height=190), View.of(self._structure.model)
        return replace(view, scale=min(view.scale, 2.2 * whole.scale))

    def _at(self, place: Place) -> complex:
        return self._view.at(place.at)

    def svg(self) -> str:
        canvas, sketch = self._canvas, self._sketch
        drawn = draw_structure(canvas, self._view, self._part)
        if sketch.members:
            paths = [[self._at(a), self._at(b)] for a, b in sketch.members]
            member(canvas, paths)
        self._draw_loose_parts(drawn)
        self._draw_spread_loads()
        forces = sorted(
            sketch.pushes,
            key=lambda push: (push.is_couple, push.kind not in _PULLS, push.kind == "load"),
        )
        for push in forces:
            self._draw_push(push, drawn)
        for centre, name in sketch.centres.items():
            self._draw_centre(centre, name, drawn)
        for name in self._named:
            name_point(canvas, drawn, name)
        if self._is_plane:
            self._draw_distances()
        else:
            self._draw_axes()
        return canvas.svg(sketch.title, f"Forces: {'; '.join(self._told)}.")

    def _draw_loose_parts(self, drawn: Drawn) -> None:
        """Blocks, rings, the cables that stay within the free body, and an author's outlines."""
        structure, parts, canvas = self._structure, self._sketch.body.parts, self._canvas
        inner = [p for p in structure.pushes if p.kind == "cable" and {p.part, p.behind} <= parts]
        springs = {spring.name for spring in structure.model.springs}
        for first, second in zip(inner[::2], inner[1::2], strict=False):
            if first.member not in springs and not self._sketch.members:
                canvas.line([self._at(first.place), self._at(second.place)], _ROPE)
        for part in (part for part in structure.on if part in parts and part.kind == "pin"):
            normals = [push for push in structure.on[part] if push.kind == "normal"]
            if normals:
                drawn.blocks[part.name] = upward = self._view.heading(normals[0].heading.unit)
                block(canvas, drawn.places[part.name], upward, 22 + 15j)
            elif part.name not in drawn.marked:
                canvas.circle(drawn.places[part.name], 3.6, PIN)
        if ("body", "") in parts:
            hints = structure.formulas.variant.document.figure
            for run in hints.members:
                member(canvas, [[drawn.places[name] for name in run]])
            for run in hints.shapes:
                canvas.polygon([drawn.places[name] for name in run], Style("ink", 1.2, "block", 2))
        for push in self._sketch.pushes:
            if push.kind == "load" and push.place.name and push.point not in drawn.marked:
                canvas.circle(drawn.places[push.point], 2.2, DOT)

    def _draw_spread_loads(self) -> None:
        spreads = dict.fromkeys(push.spread for push in self._sketch.pushes if push.spread)
        peak = max((abs(number(each)) for s in spreads for each in s.intensities), default=1.0)
        for spread in spreads:
            heights = [24 * number(each) / (peak or 1) for each in spread.intensities]
            way = self._view.heading(spread.heading.unit) * (1 if max(heights) > 0 else -1)
            heights = heights if max(heights) > 0 else [-height for height in heights]
            ends = self._at(spread.start), self._at(spread.end)
            arrows.line_load(
                self._canvas, *ends, way, heights, [], "faint", per_projection=spread.per_projection
            )

    def _label(self, push: Push) -> tuple[Label, str]:
        amount, name = self._sketch.amounts[push.size], symbol(push.size.name)
        is_given = push.kind == "load"
        if amount is None or not (self._with_results or (is_given and not push.spread)):
            return name, "load" if is_given else "unknown"
        return words(name, f" = {measure(amount, push.size.unit)}"), "load" if is_given else "ink"

    def _draw_push(self, push: Push, drawn: Drawn) -> None:
        canvas, at = self._canvas, self._at(push.place)
        label, colour = self._label(push)
        self._told.append(f"{spoken(label)}{f' at {push.place.name}' if push.place.name else ''}")
        if push.is_couple and self._is_plane:
            arrows.couple(canvas, at, push.heading.fixed[0] > 0, label, colour)
            return
        way = self._view.heading(push.heading.unit)
        attach, gap = _ATTACH.get(push.kind), 5.0
        if push.kind == "bar":
            member(canvas, [[at, at + way * _STUB]], None, 4.0)
            canvas.circle(at, 3.6, PIN)
            gap = _STUB + 2
        elif push.spread:
            attach = "push"
        elif push.kind == "friction":
            inward = self._inward(push)
            at -= inward * (20 if push.point in drawn.blocks else 6)
            attach, gap = None, 0.0
            if len(self._structure.contacts.touches[push.member].contact.points) > 1:
                at = self._along_face(push, way) - inward * 6
                attach = "pull"
        elif push.kind == "internal" and push.size.name.startswith("V"):
            axial = next(each for each in self._sketch.pushes if each.kind == "internal")
            at += self._view.heading(axial.heading.unit) * 9 - way * 26
            attach, gap = "pull", 0.0
        elif push.point in drawn.blocks:
            gap = 16.0 if abs(dot(way, drawn.blocks[push.point])) > 0.7 else 23.0
        if push.kind == "load" and not push.spread and (self._is_particle or self._is_inside(at)):
            attach = "pull" if self._is_inside(at) or push.point not in drawn.blocks else None
        length = 56.0 if self._is_particle else 44.0
        near, far = arrows.force(
            canvas,
            at,
            way,
            label,
            colour,
            attach=attach,
            gap=gap,
            length=length,
            heads=1 + push.is_couple,
        )
        if push.place.name:
            drawn.spokes.setdefault(push.place.name, []).append((far - at) / abs(far - at))
        if (
            self._is_plane
            and push.heading.axis is None
            and push.kind not in ("friction", "internal")
        ):
            self._draw_slant(push, at, near, far)

    def _is_inside(self, at: complex) -> bool:
        boxes = [Box.around(area, -4) for area in self._canvas.obstacles.areas]
        return any(box.meets(Box.around([at], 0.5)) for box in boxes)

    def _inward(self, friction: Push) -> complex:
        normals = (
            p for p in self._sketch.body.pushes if (p.kind, p.member) == ("normal", friction.member)
        )
        return self._view.heading(next(normals).heading.unit)

    def _along_face(self, friction: Push, way: complex) -> complex:
        """Where the arrow starts so that it runs off the end of its face."""
        corners = self._structure.contacts.touches[friction.member].contact.points
        places = [self._view.at(self._part.points[name]) for name in corners]
        return max(places, key=lambda place: dot(place, way)) - way * 14

    def _draw_slant(self, push: Push, at: complex, near: complex, far: complex) -> None:
        heading, outward = push.heading, far - near
        if heading.exact or push.spread:
            return
        if not heading.is_told_by_angle:
            run, rise = (numeral(abs(part)) for part in heading.span)
            marks.slope_triangle(self._canvas, near + outward * 0.45, outward, run, rise)
            return
        level = 1 if outward.real > 0 else -1
        if push.kind == "normal" and self._sketch.slopes:
            level = 1j if outward.imag > 0 else -1j  # type: ignore[assignment]
        sweep = turn(level, outward)
        vertex = at if abs(near - at) < 8 or push.kind == "bar" else near
        radius = 34 if push.kind == "bar" else 26
        marks.angle(
            self._canvas, vertex, level, sweep, f"{numeral(abs(round(sweep, 2)))}°", radius=radius
        )

    def _draw_centre(self, centre: Place, name: str, drawn: Drawn) -> None:
        """A centre of moments off the body is tied to the forces that meet there."""
        at = self._at(centre)
        on_body = [self._at(push.place) for push in self._sketch.body.pushes]
        if not self._is_plane or any(abs(at - place) < 1 for place in on_body):
            return
        for push in self._sketch.pushes:
            start, way = self._at(push.place), self._view.heading(push.heading.unit)
            if self._sketch.amounts[push.size] is None and not push.is_couple:
                if abs(cross(at - start, way)) < 0.01 and push.kind != "internal":
                    self._canvas.guide(start, at, GUIDE)
        if centre.name not in drawn.marked:
            self._canvas.circle(at, 2.4, DOT)
        if name and not centre.name:
            self._canvas.label(symbol(name), around(at), rank=0, target=at)

    def _draw_distances(self) -> None:
        canvas, sketch = self._canvas, self._sketch
        if not sketch.centres and not sketch.members:
            return
        canvas.settle()
        for start, end, name in sketch.distances:
            first, second = self._at(start), self._at(end)
            if abs(second - first) > 6:
                away = (second - first) / abs(second - first) * -1j
                body = mean(self._view.at(self._part.points[each]) for each in self._named)
                away *= (
                    -1 if dot(body - first, away) > 1 or (sketch.members and away.imag > 0) else 1
                )
                reach = (
                    canvas.bounds.reach(away) - dot(first, away) + _CHAIN_GAP
                    if sketch.members
                    else 34
                )
                marks.offset_dimension(
                    canvas, first, second, symbol(name.name), away * min(reach, 100)
                )
                canvas.settle()
        for axis in (0, 1):
            self._draw_chain(axis)

    def _draw_chain(self, axis: int) -> None:
        """The lever arms along one axis: between the centres and the forces across that axis."""
        sketch, canvas = self._sketch, self._canvas
        levers = [
            p.place
            for p in sketch.pushes
            if not p.is_couple and abs(p.heading.fixed[1 - axis]) > NEGLIGIBLE
        ]
        places = [p for p in (*levers, *sketch.centres) if isinstance(p.coordinates[axis], Num)]
        by_station = {round(place.at[axis] * self._view.scale): place for place in places}
        stations = [by_station[key] for key in sorted(by_station)]
        if (
            len(stations) < 2
            or not sketch.centres
            or (len(places) <= len(levers) and not sketch.members)
        ):
            return
        bounds, unit = canvas.bounds, self._structure.formulas.variant.units.length.symbol
        level = bounds.right + _CHAIN_GAP + 10 if axis else bounds.bottom - _CHAIN_GAP
        feet = []
        for place in stations:
            at = self._at(place)
            feet.append(complex(level, at.imag) if axis else complex(at.real, level))
            outward = 1 if axis else -1j
            canvas.guide(at + outward * 9, feet[-1] + outward * 4, EXTENSION)
        for (start, end), (a, b) in zip(pairwise(feet), pairwise(stations), strict=True):
            marks.dimension(
                canvas, start, end, measure(b.at[axis] - a.at[axis], unit), 1 if axis else -1j
            )
        canvas.settle()

    def _draw_axes(self) -> None:
        self._canvas.settle()
        bounds = self._canvas.bounds
        origin = complex(bounds.left - 14, bounds.bottom + 10)
        tips = [origin + 26 * self._view.heading(axis) for axis in vectors.axes(3)]
        marks.axes(self._canvas, origin, tips)


_PULLS = ("bar", "cable", "internal")
_ATTACH: dict[str, arrows.Attachment] = {**dict.fromkeys(_PULLS, "pull"), "normal": "push"}
