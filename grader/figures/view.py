"""From a model's coordinates to the page: a scale, and in space an axonometric projection."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from operator import mul, sub

from grader.figures.plane import Box, clearance, cross, distance_to_segment, turn, unit
from grader.statics import vectors
from grader.statics.model import Ends, Model
from grader.statics.vectors import Vector

# Degrees round the upright axis and above the ground, in order of preference.
_VIEWPOINTS = [
    (32, 22),
    (24, 20),
    (40, 24),
    (56, 22),
    (65, 20),
    (32, 32),
    (50, 33),
    (18, 28),
    (42, 40),
    (12, 18),
    (72, 32),
]
_COST_OF_RANK = 0.2
_COMFORTABLE_GAP = 40.0
_MOST_JUDGED = 24


@dataclass(frozen=True)
class View:
    """`axes` are the images on the page of the model's unit vectors, before scaling."""

    scale: float = 1.0
    axes: tuple[complex, ...] = (1, 1j)
    origin: Vector = (0.0, 0.0, 0.0)

    def zoomed(self, factor: float) -> "View":
        return replace(self, scale=self.scale * factor)

    def at(self, position: Vector) -> complex:
        return sum(map(mul, map(sub, position, self.origin), self.axes), 0j) * self.scale

    def along(self, direction: Vector) -> complex:
        """A direction's image, foreshortened but not scaled."""
        return sum(map(mul, direction, self.axes), 0j)

    def heading(self, direction: Vector) -> complex:
        return unit(self.along(direction))

    @classmethod
    def of(
        cls,
        model: Model,
        points: Iterable[str] | None = None,
        *,
        width: float = 300,
        height: float = 230,
        up: str = "y",
        arcs: Sequence[tuple[Vector, Vector]] = (),
        lines: Sequence[Ends] = (),
    ) -> "View":
        """A view in which some points (by default all) fit, a little larger if they are crowded.

        `arcs` are pairs of directions whose angles must not be seen edge on, and `lines`
        will be drawn besides the model's own.
        """
        names = list(model.points if points is None else points)
        positions = [model.points[name] for name in names]
        circles = [(body.centre, body.radius) for body in model.bodies if body.centre in names]
        circles += [(at, pulley.radius) for at, pulley in model.pulleys.items() if at in names]
        axes: tuple[complex, ...] = (1, 1j)
        if model.dimensions == 3:
            axes = _clearest_axes(model, positions, up, arcs, lines)
        origin = positions[0] if positions else (0.0, 0.0, 0.0)
        plain = cls(1.0, axes, origin)
        places = [plain.at(position) for position in positions]
        rims = [
            plain.at(model.points[str(centre)]) + radius * corner
            for centre, radius in circles
            for corner in (1 + 1j, -1 - 1j)
        ]
        box = Box.around(places + rims)
        if max(box.width, box.height) < 1e-12:
            return plain

        def fitting(across: float, tall: float) -> float:
            return 1 / max(box.width / across, box.height / tall)

        gaps = [abs(a - b) for a, b in combinations(places[:60], 2)]
        closest = min((gap for gap in gaps if gap * fitting(width, height) > 2), default=math.inf)
        roomy = min(_COMFORTABLE_GAP / closest, fitting(width * 1.2, height * 1.3))
        # A truss of very many panels is drawn wide, to be enlarged, rather than as a blot.
        bars = [math.dist(model.points[a], model.points[b]) for a, b in model.bars if a in names]
        wanted = 0.0 if len(bars) <= 20 else 28.0 if len(bars) <= 60 else 46.0
        legible = wanted and wanted / sorted(bars)[len(bars) // 4]
        return cls(
            max(fitting(width, height), roomy, min(legible, fitting(2e4, 2e4))), axes, origin
        )


def _axes(azimuth: float, elevation: float, up: str) -> tuple[complex, ...]:
    round_, above = math.radians(azimuth), math.radians(elevation)
    rightward = complex(math.cos(round_), -math.sin(round_) * math.sin(above))
    forward = complex(-math.sin(round_), -math.cos(round_) * math.sin(above))
    upward = math.cos(above) * 1j
    return (rightward, upward, forward) if up == "y" else (forward, rightward, upward)


def _clearest_axes(
    model: Model,
    positions: Sequence[Vector],
    up: str,
    arcs: Sequence[tuple[Vector, Vector]],
    others: Sequence[Ends],
) -> tuple[complex, ...]:
    """The viewpoint from which the fewest points hide behind other points, members or axes."""
    size = max((vectors.norm(position) for position in positions), default=0.0) or 1.0
    origin = (0.0, 0.0, 0.0)
    runs = [*others, *model.bars, *(member for body in model.bodies for member in body.members)]
    runs += [ends for cable in model.cables for ends in zip(cable.run, cable.run[1:], strict=False)]
    segments = [(model.points[a], model.points[b]) for a, b in runs[:_MOST_JUDGED]]
    segments += [(origin, vectors.scale(axis, size)) for axis in vectors.axes(3)]
    judged = list(dict.fromkeys([origin, *positions[:_MOST_JUDGED]]))
    arrows = [
        vectors.unit(pointing)
        for load in model.loads
        if any(pointing := getattr(load, "force", None) or getattr(load, "moment", ()))
    ]

    # A slanting line must not look as if it ran along an axis.
    slants = arrows + [vectors.subtract(end, start) for start, end in segments]
    slants = [slant for slant in slants[:_MOST_JUDGED] if sum(map(bool, slant)) > 1]

    # Nor must two lines from one point look like one.
    leaving: dict[str, list[Vector]] = {}
    for ends in runs[:_MOST_JUDGED]:
        for start, end in (ends, ends[::-1]):
            if any(along := vectors.subtract(model.points[end], model.points[start])):
                leaving.setdefault(start, []).append(vectors.unit(along))
    forks = [
        (u, v)
        for ways in leaving.values()
        for u, v in combinations(ways, 2)
        if vectors.dot(u, v) < 0.99
    ]

    def confusion(rank: int) -> float:
        view = View(1 / size, _axes(*_VIEWPOINTS[rank], up))
        places = [view.at(position) for position in judged]
        lines = [(view.at(start), view.at(end)) for start, end in segments]
        near = sum(max(0.0, 1 - abs(a - b) / 0.2) for a, b in combinations(places, 2))
        # A point that is exactly on a line is so in space too, from every viewpoint.
        behind = sum(
            1 - gap / 0.07
            for place in places
            for line in lines
            if 1e-9 < (gap := distance_to_segment(place, *line)) < 0.07
        )
        end_on = sum(max(0.0, 1 - abs(view.along(arrow)) / 0.55) for arrow in arrows)
        mistaken = sum(
            1 - gap / 9
            for slant in slants
            if (gap := clearance(view.along(slant), [*view.axes, *(-a for a in view.axes)])) < 9
        )
        edge_on = sum(
            max(0.0, 1 - abs(cross(view.along(u), view.along(v))) / (0.35 * area))
            for u, v in arcs
            if (area := vectors.norm(vectors.cross(u, v)))
        )
        merged = sum(max(0.0, 1 - abs(turn(view.along(u), view.along(v))) / 13) for u, v in forks)
        faults = 5 * merged + 3 * edge_on + 2 * near + behind + 3 * end_on + 0.7 * mistaken
        return faults + _COST_OF_RANK * rank

    best = (confusion(0), 0)
    for rank in range(1, len(_VIEWPOINTS)):
        if best[0] > _COST_OF_RANK * rank:
            best = min(best, (confusion(rank), rank))
    return _axes(*_VIEWPOINTS[best[1]], up)
