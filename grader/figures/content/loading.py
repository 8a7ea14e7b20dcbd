"""What a figure says of each load: its size, and how its direction is told."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from grader.figures.content.bearings import Ray, Told, any_bearing
from grader.figures.content.wording import Wording, is_exact, size
from grader.figures.lettering import Label, Piece, symbol, words
from grader.figures.plane import heading, unit
from grader.problems.expressions import Node, Value
from grader.problems.expressions.tree import Call, Name, VectorOf
from grader.problems.schema import LoadSpec
from grader.problems.units import FORCE, INTENSITY, MOMENT, Dimension
from grader.statics import vectors
from grader.statics.model import Couple, Force, LineLoad
from grader.statics.vectors import Vector


@dataclass(frozen=True)
class PointLoad:
    """A force or a couple. In the plane a couple's direction is (1,) or (−1,)."""

    at: str
    direction: Vector
    label: Label
    body: str | None = None
    is_couple: bool = False
    is_mass: bool = False
    in_components: bool = False  # the label gives the direction too
    toward: str | None = None
    bearing: Told = None
    source: Node | None = None  # the formula that its direction comes from


@dataclass(frozen=True)
class SpreadLoad:
    load: LineLoad
    labels: tuple[Label, ...]
    is_secret: bool
    bearing: Told = None

    @property
    def peak(self) -> float:
        return max(map(abs, self.load.intensities))


class Loading:
    """`rays_at` gives the sloping lines at a point, from which an angle may be measured."""

    def __init__(self, wording: Wording, rays_at: Callable[[str], Sequence[Ray]]) -> None:
        self._wording, self._givens, self._rays_at = wording, wording.givens, rays_at
        self.at_points: list[PointLoad] = []
        self.spread: list[SpreadLoad] = []
        for spec, load in zip(self._givens.document.loads, self._givens.model.loads, strict=True):
            if not isinstance(load, LineLoad):
                self.at_points += self._point_load(spec, load)
            elif (
                any(load.intensities)
                and len({self._givens.model.points[end] for end in load.ends}) > 1
            ):
                self.spread.append(self._spread_load(spec, load))

    def _point_load(self, spec: LoadSpec, load: Force | Couple) -> Iterator[PointLoad]:
        formula = spec.force or spec.couple
        vector = load.force if isinstance(load, Force) else load.moment
        if formula is None or vectors.norm(vector) < 1e-12:
            return
        node, dimension = formula.tree, FORCE if spec.force else MOMENT
        told = PointLoad(load.at, vectors.unit(vector), (), load.body, isinstance(load, Couple))
        if self._is_given_by_components(node):
            yield from self._by_components(told, node, dimension, spec.label)
            return
        told = replace(
            told,
            label=self._wording.magnitude(node, dimension, spec.label),
            is_mass=self._wording.is_mass(node),
            source=spec.direction.tree if spec.direction and not spec.direction.word else node,
        )
        if spec.toward:
            yield replace(told, toward=spec.toward)
        elif len(vector) == 2:
            yield replace(told, bearing=self._bearing(spec, node, vector, load.at))
        else:
            yield told

    def _is_given_by_components(self, node: Node) -> bool:
        core, value = self._givens.resolved(node), self._givens.value(node)
        if not isinstance(value, tuple) or not isinstance(core, VectorOf | Name):
            return False
        has_functions = any(isinstance(part, Call) for part in self._givens.parts(core))
        return not (has_functions and is_exact(size(value)) and sum(map(bool, value)) > 1)

    def _by_components(
        self, told: PointLoad, node: Node, dimension: Dimension, name: str | None
    ) -> Iterator[PointLoad]:
        givens, core = self._givens, self._givens.resolved(node)
        value, nudged = givens.value(node), givens.nudged(node)
        assert isinstance(value, tuple)
        is_single = sum(map(bool, value)) == 1
        if isinstance(core, VectorOf) and (is_single or givens.is_secret(node)):
            for axis, part, amount in zip(vectors.axes(len(value)), core.parts, value, strict=True):
                if amount:
                    yield replace(
                        told,
                        direction=vectors.scale(axis, 1 if amount > 0 else -1),
                        label=self._wording.magnitude(part, dimension, name if is_single else None),
                        is_mass=self._wording.is_mass(part),
                    )
            return
        if not name and isinstance(node, Name) and givens.is_in_mathematics(node.label):
            name = node.label
        if givens.is_secret(node):
            yield replace(told, label=symbol(name or core.label), in_components=True)
            return
        label = words(
            words(symbol(name), " = ") if name else "",
            cartesian(self._wording.components(node, value, nudged)),
            f" {givens.variant.units.unit_of(dimension).symbol}",
        )
        yield replace(told, label=label, in_components=True)

    def _spread_load(self, spec: LoadSpec, load: LineLoad) -> SpreadLoad:
        givens, nodes = self._givens, [formula.tree for formula in spec.intensity]
        if len(set(map(givens.nudged, nodes))) == 1:
            load, nodes = replace(load, intensities=load.intensities[:1]), nodes[:1]
        elif len(set(load.intensities)) == 1:
            # Different unknowns must not look equal.
            slanted = zip(load.intensities, (0.6, 1.0, 0.8), strict=False)
            load = replace(load, intensities=tuple(each * share for each, share in slanted))
        if max(load.intensities) <= 0:
            load = replace(
                load,
                intensities=vectors.scale(load.intensities, -1),
                direction=vectors.scale(load.direction, -1),
            )
        peak = max(range(len(nodes)), key=lambda index: abs(load.intensities[index]))
        labels = tuple(
            self._wording.magnitude(node, INTENSITY, spec.label if index == peak else None)
            if load.intensities[index]
            else ()
            for index, node in enumerate(nodes)
        )
        is_angled = len(load.direction) == 2 and spec.direction
        told = self._bearing(spec, nodes[peak], load.direction, load.ends[0]) if is_angled else None
        return SpreadLoad(load, labels, any(map(givens.is_secret, nodes)), told)

    def _bearing(self, spec: LoadSpec, node: Node, vector: Vector, at: str) -> Told:
        if spec.direction and spec.direction.word:
            return None
        source = spec.direction.tree if spec.direction else node
        ray = ray_of(self._wording, source, vector)
        return any_bearing(self._wording, ray, [source], self._rays_at(at))


def ray_of(wording: Wording, source: Node, vector: Vector) -> Ray:
    """The direction of `vector`, which follows a formula that is an angle or a vector."""

    def direction(value: Value) -> complex:
        return unit(complex(*value[:2])) if isinstance(value, tuple) else heading(value)

    now = unit(complex(*vector))
    change = direction(wording.givens.nudged(source)) / direction(wording.givens.value(source))
    return Ray(now, now * change)


def cartesian(components: Sequence[Label]) -> Label:
    """Components as (3i − 4j), leaving out those that are zero."""
    terms: list[str | Label] = []
    for letter, component in zip("ijk", components, strict=False):
        if component == words("0"):
            continue
        first, *rest = component
        is_negative = first.text.startswith("−")
        sign = (" − " if is_negative else " + ") if terms else "−" * is_negative
        amount = words((first._replace(text=first.text.removeprefix("−")), *rest))
        terms += [
            sign,
            amount,
            " " * (len(amount) > 1 or "°" in first.text),
            (Piece(letter, bold=True),),
        ]
    return words("(", *terms, ")")
