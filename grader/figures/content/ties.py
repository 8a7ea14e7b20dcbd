"""Which distances cannot matter: a cable whose direction is told may be of any length."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from grader.figures.content.bearings import Bearing, Ray, bearing
from grader.figures.content.shape import Shape
from grader.figures.content.wording import Wording, is_same
from grader.statics.cables import Stretch, stretches
from grader.statics.errors import StaticsError
from grader.statics.model import Cable, Drum, Ends, LineLoad, Model


class Tie(NamedTuple):
    """A straight length of cable, or a bar, that is told by its direction alone."""

    stretch: Stretch
    bearing: Bearing


class Ties:
    """`slopes_at` gives the sloping ground at a point, to which a cable may be parallel."""

    def __init__(
        self, shape: Shape, wording: Wording, slopes_at: Callable[[str], list[Ray]]
    ) -> None:
        self._shape, self._wording, self._slopes_at = shape, wording, slopes_at
        self._layout, self._model = shape.layout, shape.givens.model

    @cached_property
    def stretches(self) -> list[tuple[Stretch, Ray]]:
        found = []
        for cable in [*self._model.cables, *(Cable("", bar) for bar in self._links())]:
            path = stretches(self._model, cable)
            moved = _path(self._shape.givens.nudged_model, cable) or path
            found += [
                (now, Ray(complex(*now.direction), complex(*then.direction)))
                for now, then in zip(path, moved, strict=True)
            ]
        return found

    def _links(self) -> list[Ends]:
        """The bars that only tie a joint to a support, and are not a truss's outermost members."""
        bars = self._model.bars
        ends = [name for pair in self._layout.solid for name in pair]
        anchors = {support.at for support in self._model.supports if ends.count(support.at) == 1}
        links = [bar for bar in bars if anchors & set(bar)]
        is_bracket = len(links) == len(bars) and not self._model.bodies
        return [bar for bar in links if is_bracket or any(map(self._shape.functions, bar))]

    @cached_property
    def _directed(self) -> list[Tie]:
        """The stretches that an exact angle describes, less those whose length is sought."""
        shape, found = self._shape, []
        for stretch, ray in self.stretches:
            slopes = [slope for end in stretch.ends for slope in self._slopes_at(end)]
            told = bearing(self._wording, ray, shape.sources(*stretch.ends), slopes)
            by_coordinates = not any(map(shape.functions, stretch.ends))
            distance = shape.distance(*stretch.ends, shape.ray(*stretch.ends))
            is_sought = not is_same(*distance) and self._wording.length(*distance)
            if told and not is_sought and not (by_coordinates and is_same(abs(told.sweep), 45)):
                found.append(Tie(stretch, told))
        return found

    @cached_property
    def clusters(self) -> list[list[str]]:
        """The points in groups, such that only distances within a group can matter."""
        shown = self._layout.shown
        cluster_of = {name: [name] for name in shown}
        for names in self._held_together():
            for name in names[1:]:
                first, other = cluster_of[names[0]], cluster_of[name]
                if first is not other:
                    first += other
                    cluster_of.update(dict.fromkeys(other, first))
        ordered: dict[int, list[str]] = {}
        for name in shown:
            ordered.setdefault(id(cluster_of[name]), []).append(name)
        return list(ordered.values())

    def _held_together(self) -> Iterable[Sequence[str]]:
        model, layout = self._model, self._layout
        directed = {tie.stretch.ends for tie in self._directed}
        yield from (ends for ends in layout.solid + layout.cords if ends not in directed)
        on_body = {body.name: list(body.points) for body in model.bodies}
        touching = [(c.body, c.points) for c in model.contacts]
        touching += [(c.against, c.points) for c in model.contacts]
        touching += [(s.body, (s.at,)) for s in model.supports]
        touching += [(d.body, (at,)) for at, d in model.pulleys.items() if isinstance(d, Drum)]
        touching += [
            (it.body, it.ends if isinstance(it, LineLoad) else (it.at,)) for it in model.loads
        ]
        for body, names in touching:
            on_body.get(body or "", []).extend(names)
        yield from on_body.values()
        attached = {name for ends in layout.solid + layout.cords for name in ends}
        attached |= {name for names in on_body.values() for name in names}
        attached |= {name for contact in model.contacts for name in contact.points}
        strays = [name for name in layout.shown if name not in attached]
        if model.is_force_system:
            yield layout.shown
        else:
            yield layout.measured_from + strays + layout.shown[: bool(strays)]

    @cached_property
    def between_clusters(self) -> list[Tie]:
        """The stretches whose directions no dimension fixes."""
        cluster_of = {name: id(cluster) for cluster in self.clusters for name in cluster}
        return [
            tie for tie in self._directed if len({cluster_of[end] for end in tie.stretch.ends}) > 1
        ]


def _path(model: Model, cable: Cable) -> list[Stretch] | None:
    try:
        return stretches(model, cable)
    except StaticsError:
        return None
