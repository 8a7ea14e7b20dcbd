"""Putting a scene's forces, weights and couples on the page."""

import re
from collections import Counter
from typing import NamedTuple

from grader.figures import arrows, styles
from grader.figures.canvas import Canvas
from grader.figures.content.bearings import Bearing, needs_mark
from grader.figures.content.loading import PointLoad
from grader.figures.content.scene import Scene
from grader.figures.content.space import Space
from grader.figures.drawing.angles import Site, mark_bearing, mark_slope
from grader.figures.lettering import FONT_SIZE, Label, extent, words
from grader.figures.plane import DOWN, UP, Box, clearance, cross, dot, unit
from grader.figures.structure import ROPE, SHEAVE, Drawn, block
from grader.figures.surfaces import BLOCK
from grader.figures.view import View

_POINT_OF_ACTION = styles.DOT._replace(layer=styles.TEXT)
_SLING = 26.0  # the cord drawn above a mass that hangs from a point


class Shaft(NamedTuple):
    """A force's arrow, by its end near the point of action and its far end."""

    load: PointLoad
    near: complex
    far: complex

    @property
    def outward(self) -> complex:
        return unit(self.far - self.near)


class _Stance(NamedTuple):
    """How an arrow stands to its point. With no attachment, it takes the clearer side."""

    attach: arrows.Attachment | None
    gap: float
    length: float


def draw_point_loads(canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> list[Shaft]:
    drawing = _Drawing(canvas, scene, view, drawn)
    for load in sorted(scene.loading.at_points, key=lambda it: (it.is_couple, not it.is_mass)):
        if load.is_couple and scene.is_plane:
            drawing.couple(load)
        elif not drawing.weight(load):
            drawing.force(load)
    for shaft in drawing.shafts:
        drawing.direction(shaft)
    return drawing.shafts


class _Drawing:
    def __init__(self, canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> None:
        self._canvas, self._scene, self._view, self._drawn = canvas, scene, view, drawn
        self._weighed: set[str] = set()
        self._couples: Counter[str] = Counter()
        self._is_lone_point = len(scene.layout.shown) == 1 and not drawn.spokes
        self.shafts: list[Shaft] = []

    def couple(self, load: PointLoad) -> None:
        radius = 19.0 + 9 * self._couples[load.at]
        self._couples[load.at] += 1
        at, is_positive = self._drawn.places[load.at], load.direction[0] > 0
        arrows.couple(self._canvas, at, is_positive, self._label(load), radius=radius)

    def weight(self, load: PointLoad) -> bool:
        """Write a load on a block, if it is a block's weight and there is room."""
        if not self._is_downward(load) or load.at in self._weighed or load.in_components:
            return False
        at, size = self._drawn.places[load.at], extent(load.label, FONT_SIZE)
        if upward := self._drawn.blocks.get(load.at):
            is_bare = self._scene.is_plane and not any(
                load.at in bar for bar in self._scene.model.bars
            )
            if not (load.is_mass and is_bare and _fits_on_block(size, upward)):
                return False
        else:
            drop = self._drop(load)
            half = complex(max(17, size.real / 2 + 6), 16)
            if drop is None or not self._is_clear(at + DOWN * (drop + half.imag), half, drop):
                return False
            self._canvas.line([at, at + DOWN * drop], ROPE)
            at += DOWN * (drop + half.imag)
            block(self._canvas, at, half=half)
            self._drawn.spokes.setdefault(load.at, []).append(DOWN)
        self._weighed.add(load.at)
        self._canvas.write(load.label, at, "load")
        return True

    def _is_downward(self, load: PointLoad) -> bool:
        return not load.is_couple and abs(self._view.heading(load.direction) - DOWN) < 1e-9

    def _is_clear(self, centre: complex, half: complex, drop: float) -> bool:
        room = Box.centred(centre - 3j * (not drop), half - 3j * (not drop))
        return self._canvas.obstacles.is_free(room)

    def _drop(self, load: PointLoad) -> float | None:
        """How far under its point a load hangs as a block, if it does."""
        scene, spokes = self._scene, self._drawn.spokes.get(load.at, [])
        if load.at in scene.layout.hanging:
            # A pull on a rope's end is told from a weight by its name.
            is_pull = load.label[0].italic and load.label[0].text in ("P", "F", "T")
            return 0.0 if abs(spokes[0] - UP) < 1e-6 and (load.is_mass or not is_pull) else None
        bodies = scene.model.bodies_at(load.at)
        is_own = any(not body.members for body in bodies) or (bodies and len(spokes) != 1)
        is_hung = not bodies or re.search(r"\b(hang|hung|suspend)", scene.givens.prose)
        is_clear = bool(spokes) and clearance(DOWN, spokes) > 20
        return _SLING if load.is_mass and is_hung and is_clear and not is_own else None

    def force(self, load: PointLoad) -> None:
        at = self._drawn.places[load.at]
        direction = self._view.heading(load.direction)
        attach, gap, length = self._stance(load, at, direction)
        along = () if self._scene.is_plane else Space(self._scene).direction(load).vector
        # A second arrow on the same line goes beyond the first, and one close to it is longer.
        outward = {"pull": direction, "push": -direction, None: 0j}[attach]
        for shaft in self.shafts:
            if shaft.load.at == load.at and abs(shaft.outward - outward) < 0.05:
                gap, length = abs(shaft.far - at) + 3, min(length, arrows.FORCE_LENGTH)
            elif shaft.load.at == load.at and abs(shaft.outward - outward) < 0.25:
                length = max(length, abs(shaft.far - at) + 34)
        near, far = arrows.force(
            self._canvas,
            at,
            direction,
            self._label(load),
            attach=attach,
            prefer=self._outer_side(load, direction),
            gap=gap,
            length=length,
            heads=1 + load.is_couple,
            below=[words("along ", along)] if along else [],
        )
        self.shafts.append(Shaft(load, near, far))
        if not gap or load.at not in self._drawn.spokes:
            self._canvas.circle(at, 2.6, _POINT_OF_ACTION)

    def _outer_side(self, load: PointLoad, direction: complex) -> arrows.Attachment:
        """An arrow looks best outside the structure, pulling on a ring, and as the text has it."""
        scene, places = self._scene, self._drawn.places
        springs = [spring.ends for spring in scene.model.springs]
        solid = [name for ends in scene.layout.solid if ends not in springs for name in ends]
        if load.at in self._drawn.blocks:
            return "push"
        if load.at not in solid and not (load.body or scene.model.bodies_at(load.at)):
            return "push" if self._is_downward(load) and scene.layout.shapes else "pull"
        if self._is_downward(load) and not scene.model.bars:
            return "push"
        verbs = set(re.findall(r"\b(pull|push|press)", scene.givens.prose))
        if verbs == {"pull"} and not scene.model.bars:
            return "pull"
        middle = Box.around(places[name] for name in solid or [load.at]).centre
        return "pull" if dot(direction, places[load.at] - middle) > 12 else "push"

    def _stance(self, load: PointLoad, at: complex, direction: complex) -> _Stance:
        scene, drawn = self._scene, self._drawn
        length = 68.0 if needs_mark(load.bearing) else arrows.FORCE_LENGTH
        if load.at in drawn.blocks:
            return self._on_block(load, at, direction, length)
        if scene.is_plane and self._canvas.obstacles.is_well_inside(at):
            return _Stance("pull", 0.0, self._within(at) if self._is_downward(load) else length)
        if self._is_downward(load) and load.at in scene.model.pulleys and not scene.layout.solid:
            return _Stance("pull", 3.0, min(length, drawn.wheels[load.at] + 12))
        if load.toward:
            length = min(68.0, max(30.0, 0.7 * abs(drawn.places[load.toward] - at)))
        if self._is_lone_point:
            return _Stance("pull", 0.0, 125.0)
        if load.at not in drawn.spokes:
            is_set_down = scene.layout.shapes and self._is_downward(load) and not load.is_mass
            return _Stance(
                "push" if is_set_down else "pull", 3.0 if is_set_down else 0.0, length + 5
            )
        is_wide = isinstance(load.bearing, Bearing) and abs(load.bearing.sweep) > 90
        is_weight = self._is_downward(load) and (load.is_mass or self._is_leaning(load.at))
        pulls = load.toward or is_wide or is_weight or load.at in scene.layout.hanging
        is_sheave = any(load.at in cable.run[1:-1] for cable in scene.model.cables)
        return _Stance("pull" if pulls else None, SHEAVE if is_sheave else 4.5, length)

    def _is_leaning(self, name: str) -> bool:
        """Whether a point is part of the way up a sloping member, as on a ladder."""
        spokes = self._drawn.spokes[name]
        is_straight = len(spokes) == 2 and dot(*spokes) < -0.999
        model = self._scene.model
        is_loose = bool(model.contacts) or model.is_force_system
        return (
            self._scene.is_plane and is_loose and is_straight and 0.3 < abs(spokes[0].imag) < 0.98
        )

    def _within(self, at: complex) -> float:
        """The length of a weight's arrow, which stays inside its body if there is room."""
        for length in range(12, 62, 4):
            if not self._canvas.obstacles.is_well_inside(at + DOWN * length):
                return length - 7.0 if length >= 32 else length + 22.0
        return 42.0

    def _on_block(self, load: PointLoad, at: complex, direction: complex, length: float) -> _Stance:
        if self._is_downward(load) and load.at not in self._weighed:
            self._weighed.add(load.at)
            return _Stance("pull", 0.0, 58.0)
        upward = self._drawn.blocks[load.at]
        rise, run = dot(direction, upward), cross(direction, upward)
        edge = 1 + 1 / max(abs(rise) / BLOCK.imag, abs(run) / BLOCK.real)
        if abs(rise) > 0.05:
            return _Stance("pull" if rise > 0 else "push", edge, length)
        return _Stance(None, edge, length)

    def _label(self, load: PointLoad) -> Label:
        """Where bodies are hinged, it says which of them the load acts on."""
        bodies = self._scene.model.bodies_at(load.at)
        body = next((body for body in bodies if body.name == load.body), None)
        if body is None or len(bodies) < 2:
            return load.label
        return words(load.label, f" on {self._scene.layout.called(body)}")

    def direction(self, shaft: Shaft) -> None:
        drawn, (load, near, far) = self._drawn, shaft
        pulls = dot(shaft.outward, self._view.along(load.direction)) > 0
        sense = 1 if pulls else -1
        spokes = [*drawn.spokes.get(load.at, []), *drawn.axes.get(load.at, [])]
        spokes += [other.outward for other in self.shafts if other.load.at == load.at]
        reach = abs(far - near)
        if abs(near - drawn.places[load.at]) > SHEAVE + 1:
            sites = [Site(near, sense, reach=reach)]
        else:
            radius = 44.0 if self._is_lone_point else 30.0
            sites = [Site(drawn.places[load.at], sense, spokes, radius=radius, reach=reach)]
        if not pulls:
            sites.append(Site(far, 1, cost=0.3, radius=26.0, reach=reach - 10))
        mark_bearing(self._canvas, load.bearing, sites)
        skipped = 0.3 if self._is_lone_point or not pulls else 0.0
        mark_slope(self._canvas, load.bearing, near + (far - near) * skipped, far)


def _fits_on_block(size: complex, upward: complex) -> bool:
    half = size / 2 + 1 + 1j
    return all(
        abs(dot(corner, upward)) < BLOCK.imag - 1 and abs(cross(corner, upward)) < BLOCK.real - 1
        for corner in (half, half.conjugate())
    )
