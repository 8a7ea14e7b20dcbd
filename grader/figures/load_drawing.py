"""Putting a scene's loads on the page."""

from collections import Counter

from grader.figures import arrows
from grader.figures.angles import Site, mark_bearing, mark_slope
from grader.figures.bearings import Bearing, Slope
from grader.figures.canvas import Canvas
from grader.figures.lettering import FONT_SIZE, Label, extent, words
from grader.figures.loading import PointLoad, SpreadLoad
from grader.figures.plane import cross, dot, unit
from grader.figures.scene import Scene
from grader.figures.structure import SHEAVE, Drawn, block
from grader.figures.styles import DOT
from grader.figures.surfaces import BLOCK
from grader.figures.view import View

_LEAST_HEIGHT = 18.0


class LoadDrawing:
    def __init__(self, canvas: Canvas, scene: Scene, view: View, drawn: Drawn) -> None:
        self._canvas, self._scene, self._view, self._drawn = canvas, scene, view, drawn
        self._weighed: set[str] = set()
        self._shafts: list[
            tuple[complex, complex, float]
        ] = []  # each arrow's point, side and reach
        self._couples: Counter[str] = Counter()
        self.arrows: dict[PointLoad, tuple[complex, complex]] = {}

    def draw(self) -> None:
        self._spread_loads()
        loads = self._scene.loading.at_points
        for load in sorted(loads, key=lambda load: (load.is_couple, not load.is_mass)):
            if load.is_couple and self._scene.is_plane:
                self._couple(load)
            elif not self._weight(load):
                self._force(load)
        for load, shaft in self.arrows.items():
            self._direction(load, *shaft)

    def _spread_loads(self) -> None:
        spread = self._scene.loading.spread
        known = [max(map(abs, each.load.intensities)) for each in spread if not each.is_secret]
        stacked: list[tuple[complex, complex, complex, float]] = []
        written = {(n, s.labels[0]) for s in spread if len(s.labels) == 1 for n in s.load.ends}
        for each in spread:
            load = each.load
            start, end = (self._drawn.places[name] for name in load.ends)
            direction = self._view.heading(load.direction)
            peak = max(map(abs, load.intensities))
            height = max(
                _LEAST_HEIGHT, arrows.LOAD_HEIGHT * (0.8 if each.is_secret else peak / max(known))
            )
            gap = max(
                [5.0] + [top for *line, top in stacked if _overlap(line, start, end, direction)]
            )
            stacked.append((start, end, direction, gap + height + 22))
            labels = list(each.labels)
            if len(labels) > 1:
                # Where two loads meet at one intensity, it is written once.
                for index, name in ((0, load.ends[0]), (-1, load.ends[1])):
                    label, labels[index] = (
                        labels[index],
                        () if (name, labels[index]) in written else labels[index],
                    )
                    written.add((name, label))
            heights = [height * intensity / peak for intensity in load.intensities]
            arrows.line_load(
                self._canvas,
                start,
                end,
                direction,
                heights,
                labels,
                gap=gap,
                per_projection=load.per_projection,
                remark=_remark(each, unit(end - start), direction),
            )
            if isinstance(each.bearing, Slope) or (each.bearing and each.bearing.label):
                foot = start - direction * gap
                self._canvas.guide(foot, foot - direction * 75)
                mark_bearing(self._canvas, each.bearing, [Site(foot - direction * 75)])
                mark_slope(self._canvas, each.bearing, foot - direction * 45, foot - direction * 75)

    def _weight(self, load: PointLoad) -> bool:
        """Write a block's weight on the block, if that is what the load is."""
        drawn, at = self._drawn, self._drawn.places[load.at]
        if not load.is_downward or load.at in self._weighed or load.in_components:
            return False
        size = extent(load.label, FONT_SIZE)
        if load.at in drawn.blocks:
            level = size / 2 + 2 + 1j
            upward = drawn.blocks[load.at]
            fits = all(
                abs(dot(corner, upward)) < BLOCK.imag + 2
                and abs(cross(corner, upward)) < BLOCK.real
                for corner in (level, level.conjugate())
            )
            if not (fits and load.is_mass):
                return False
        elif load.at in self._scene.layout.hanging and self._hangs(load):
            half = complex(max(17, size.real / 2 + 6), 16)
            at -= half.imag * 1j
            block(self._canvas, at, half=half)
            drawn.spokes[load.at] += [-1j, -1 - 1j, 1 - 1j]
        else:
            return False
        self._weighed.add(load.at)
        self._canvas.write(load.label, at, "load")
        return True

    def _hangs(self, load: PointLoad) -> bool:
        """A pull on a rope's end is drawn as an arrow, and told from a weight by its name."""
        spec_names = "".join(
            piece.text for piece in load.label if piece.italic and not piece.subscript
        )
        is_pull = not load.is_mass and spec_names[:1] in ("P", "F", "T")
        return not is_pull and abs(self._drawn.spokes[load.at][0] - 1j) < 1e-6

    def _force(self, load: PointLoad) -> None:
        scene, drawn, canvas = self._scene, self._drawn, self._canvas
        at, direction = drawn.places[load.at], self._view.heading(load.direction)
        solids = [body for body in scene.model.bodies_at(load.at) if not body.members]
        is_inside = bool(solids) and canvas.obstacles.is_well_inside(at)
        is_angled = isinstance(load.bearing, Slope) or bool(load.bearing and load.bearing.label)
        length = 68.0 if is_angled else arrows.FORCE_LENGTH
        gap = 5.0
        attach: arrows.Attachment | None = None
        is_free = load.at not in drawn.spokes or load.at in scene.layout.hanging
        if (
            load.toward
            or is_free
            or (isinstance(load.bearing, Bearing) and abs(load.bearing.sweep) > 90)
        ):
            attach = "pull"
        if is_free and load.at not in scene.layout.hanging:
            gap = 0.0
            length = (
                125.0
                if len(scene.layout.shown) == 1
                else 72.0
                if is_angled or not scene.is_plane
                else 55.0
            )
        if load.toward:
            length = min(length, max(30.0, 0.7 * abs(drawn.places[load.toward] - at)))
        if load.at in drawn.blocks:
            attach, gap, length = self._on_block(load, direction, length)
        elif load.is_downward and (is_inside or load.is_mass or self._is_own_weight(load)):
            attach, gap = "pull", 0.0 if is_inside else 3.0
            length = self._within(load, at) if is_inside else length
        elif (
            any(load.at in cable.run[1:-1] for cable in scene.model.cables)
            and load.at not in scene.model.pulleys
        ):
            gap = SHEAVE
        # A second arrow on the same line goes beyond the first.
        for point, side, reach in self._shafts:
            if (
                point == at
                and attach
                and abs(side - direction * (1 if attach == "pull" else -1)) < 0.05
            ):
                gap = reach + 3
        is_particle = not solids and not any(load.at in ends for ends in scene.layout.solid)
        near, far = arrows.force(
            canvas,
            at,
            direction,
            words(load.label, self._owner(load)),
            attach=attach,
            prefer="pull" if is_particle or not scene.is_plane else "push",
            gap=gap,
            length=length,
            heads=1 + load.is_couple,
        )
        self._shafts.append((at, unit(far - near), abs(far - at)))
        self.arrows[load] = near, far
        if is_inside or (is_free and load.at not in scene.layout.hanging):
            canvas.circle(at, 2.6, DOT._replace(layer=DOT.layer + 3))

    def _is_own_weight(self, load: PointLoad) -> bool:
        """A downward load part of the way along a body that leans on rough or smooth ground."""
        bodies = {body.name for body in self._scene.model.bodies_at(load.at)}
        return (
            any(contact.body in bodies for contact in self._scene.model.contacts)
            and abs(cross(self._drawn.spokes[load.at][0], 1)) > 0.3
            if self._drawn.spokes.get(load.at)
            else False
        )

    def _within(self, load: PointLoad, at: complex) -> float:
        """The length of a weight's arrow, which stays inside its body if there is room."""
        for length in range(12, 62, 4):
            if not self._canvas.obstacles.is_well_inside(at - length * 1j):
                return length - 7.0 if length >= 32 else length + 22.0
        return 42.0

    def _on_block(
        self, load: PointLoad, direction: complex, length: float
    ) -> tuple[arrows.Attachment, float, float]:
        upward = self._drawn.blocks[load.at]
        rise = dot(direction, upward)
        if load.is_downward and load.at not in self._weighed:
            self._weighed.add(load.at)
            self._canvas.circle(self._drawn.places[load.at], 2.6, DOT._replace(layer=DOT.layer + 3))
            return "pull", 0.0, 58.0
        edge = min(
            BLOCK.imag / max(abs(rise), 1e-9), BLOCK.real / max(abs(cross(direction, upward)), 1e-9)
        )
        if abs(rise) > 0.05:
            return "pull" if rise > 0 else "push", edge + 1, length
        at = self._drawn.places[load.at]
        behind, ahead = (
            self._canvas.obstacles.crowding(
                [at + sense * direction * (edge + far) for far in (10, 25, 40)]
            )
            for sense in (-1, 1)
        )
        return "push" if behind <= ahead else "pull", edge + 1, length

    def _owner(self, load: PointLoad) -> str:
        """Where bodies are hinged, which of them a force acts on."""
        bodies = self._scene.model.bodies_at(load.at)
        body = next((body for body in bodies if body.name == load.body), None)
        if body is None or len(bodies) < 2:
            return ""
        return f" on {self._scene.layout.called(body)}"

    def _direction(self, load: PointLoad, near: complex, far: complex) -> None:
        drawn = self._drawn
        at = drawn.places[load.at]
        sense = 1 if dot(far - near, self._view.along(load.direction)) > 0 else -1
        spokes = [*drawn.spokes.get(load.at, []), *drawn.axes.get(load.at, [])]
        spokes += [side for point, side, _ in self._shafts if point == at]
        is_alone = len(self._scene.layout.shown) == 1 and not drawn.spokes
        sites = [Site(at, sense, spokes, radius=44.0 if is_alone else 30.0)]
        if load.at in drawn.blocks:
            sites = [Site(near, sense)]
        if sense < 0:
            sites.append(Site(far, 1, cost=0.3, radius=26.0))
        mark_bearing(self._canvas, load.bearing, sites)
        mark_slope(
            self._canvas,
            load.bearing,
            near + (far - near) * (0.3 if sense < 0 or is_alone else 0.0),
            far,
        )

    def _couple(self, load: PointLoad) -> None:
        at = self._drawn.places[load.at]
        radius = 19.0 + 9 * self._couples[load.at]
        self._couples[load.at] += 1
        label = words(load.label, self._owner(load))
        arrows.couple(self._canvas, at, load.direction[0] > 0, label, radius=radius)


def _overlap(line: list[complex], start: complex, end: complex, direction: complex) -> bool:
    """Whether a load would be drawn over an earlier one on the same stretch."""
    first, last, earlier_direction = line
    along = unit(end - start)
    is_in_line = all(abs(cross(along, place - start)) < 1 for place in (first, last))
    low, high = sorted(dot(place - start, along) for place in (first, last))
    same_side = cross(along, direction) * cross(along, earlier_direction) > 0
    return is_in_line and same_side and high > 1 and low < abs(end - start) - 1


def _remark(spread: SpreadLoad, along: complex, direction: complex) -> str:
    """On a member that the load meets at a slant, what the intensity is per."""
    if len(spread.load.direction) == 3 or not 1e-6 < abs(dot(along, direction)) < 1 - 1e-6:
        return ""
    return "of projection" if spread.load.per_projection else "of member"
