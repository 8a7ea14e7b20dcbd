"""All that a variant's figure tells, gathered once for the drawing and for the description."""

from functools import cached_property
from typing import NamedTuple

from grader.figures.content.bearings import (
    Bearing,
    Ray,
    Told,
    any_bearing,
    bearing,
)
from grader.figures.content.givens import Givens
from grader.figures.content.layout import Layout
from grader.figures.content.loading import Loading, ray_of
from grader.figures.content.measures import Measures, choose_measures
from grader.figures.content.shape import ORIGIN, Shape
from grader.figures.content.wording import Wording, is_same
from grader.figures.view import View
from grader.problems import Variant
from grader.problems.expressions.tree import Call, Component
from grader.problems.fields import Formula
from grader.statics.cables import Stretch, stretches
from grader.statics.errors import StaticsError
from grader.statics.model import Cable, Contact, Ends, Model, Support


class Tie(NamedTuple):
    """A straight length of cable, or a bar, that is told by its direction alone."""

    stretch: Stretch
    bearing: Bearing


class Scene:
    def __init__(self, variant: Variant) -> None:
        self.givens = givens = Givens(variant)
        self.document, self.model = givens.document, givens.model
        self.wording = Wording(givens)
        self.layout = Layout(givens)
        self.is_plane = self.model.dimensions == 2

    @cached_property
    def shape(self) -> Shape:
        return Shape(self.layout)

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.wording, self.rays_at)

    @cached_property
    def view(self) -> View:
        model = self.model
        # Blocks and ropes carry few labels, and look empty at the size of a truss.
        is_sparse = not (model.bars or model.bodies or self.layout.solid)
        is_flat = len({model.points[name][1] for name in self.layout.shown}) == 1
        width, height = (240, 180) if is_sparse else (350 if is_flat else 300, 230)
        return View.of(model, self.layout.shown, width=width, height=height)

    def rays_at(self, name: str) -> list[Ray]:
        """The sloping surfaces and lines at a point, from which an angle may be measured."""
        cords = [
            ray._replace(name="the direction of the cable")
            for stretch, along in self._stretches
            if name in stretch.ends and name in self.layout.hanging
            for ray in [along if name == stretch.ends[1] else along.reversed()]
        ]
        return cords + self._slopes_at(name) + self.shape.rays_from(name)

    def _slopes_at(self, name: str) -> list[Ray]:
        solids = {body.name for body in self.model.bodies_at(name) if not body.members}
        slopes = [
            _uphill(self.normal(contact))
            for contact in self.model.contacts
            if not contact.against and (name in contact.points or contact.body in solids)
        ]
        return [
            ray
            for uphill in slopes
            if not uphill.is_square
            for ray in (uphill, uphill.reversed("the direction down the slope"))
        ]

    def normal(self, contact: Contact) -> Ray:
        written = self.document.contacts[contact.name].normal
        if written.word:
            return Ray(complex(*contact.normal), complex(*contact.normal))
        return ray_of(self.wording, written.tree, contact.normal)

    def surface_bearing(self, contact: Contact) -> Told:
        """How the slope of a contact's surface is told, unless the shape of a body tells it."""
        source = self.document.contacts[contact.name].normal.tree
        pair = [body for body in self.model.bodies if body.name in (contact.body, contact.against)]
        if contact.against and (len(contact.points) > 1 or all(body.centre for body in pair)):
            return None
        sources = [source, *self.shape.sources(*contact.points)]
        edges = self.shape.rays_from(contact.points[0]) if pair and not contact.points[1:] else []
        surface = _uphill(self.normal(contact))
        if any(abs(edge.now - surface.now) < 1e-9 for edge in edges):
            return None
        return any_bearing(self.wording, surface, sources)

    def roller_bearing(self, support: Support) -> Told:
        """The same for the surface under a support that holds one direction."""
        spec = self.document.supports[support.at]
        written = spec.roller or next(iter(spec.holds), None)
        if len(support.forces) != 1 or written is None or written.word:
            return None
        surface = _uphill(ray_of(self.wording, written.tree, support.forces[0]))
        return any_bearing(self.wording, surface, [written.tree])

    @cached_property
    def ties(self) -> list[Tie]:
        """The stretches whose lengths cannot matter, since an end of each is loose."""
        return [tie for tie in self._directed if set(tie.stretch.ends) & self._loose]

    @cached_property
    def _directed(self) -> list[Tie]:
        """The cables and anchoring bars whose directions can be told by an exact angle."""
        found = []
        for stretch, ray in self._stretches:
            slopes = [slope for end in stretch.ends for slope in self._slopes_at(end)]
            told = bearing(self.wording, ray, self.shape.sources(*stretch.ends), slopes)
            by_coordinates = not any(map(self.shape.functions, stretch.ends))
            if told and not (by_coordinates and is_same(abs(told.sweep), 45)):
                found.append(Tie(stretch, told))
        return found

    @cached_property
    def _stretches(self) -> list[tuple[Stretch, Ray]]:
        found = []
        for cable in self._cables:
            path = stretches(self.model, cable)
            for now, moved in zip(path, _path(self.givens.nudged_model, cable, path), strict=True):
                found.append((now, Ray(complex(*now.direction), complex(*moved.direction))))
        return found

    @cached_property
    def _cables(self) -> list[Cable]:
        """The cables, and as cables the bars that only tie a joint to a support."""
        supported = {support.at for support in self.model.supports}
        ends = [name for pair in self.layout.solid for name in pair]
        links = [
            bar
            for bar in self.model.bars
            if any(n in supported and ends.count(n) == 1 for n in bar)
        ]
        is_bracket = len(links) == len(self.model.bars)
        links = [bar for bar in links if is_bracket or any(map(self.shape.functions, bar))]
        return [*self.model.cables, *(Cable("", bar) for bar in links)]

    @cached_property
    def _loose(self) -> set[str]:
        """The points that could be anywhere, so long as their cables kept their directions."""
        model, layout = self.model, self.layout
        directed = {tie.stretch.ends for tie in self._directed}
        held: list[Ends] = [ends for ends in layout.solid + layout.cords if ends not in directed]
        fixed = {name for ends in held for name in ends} | set(layout.measured_from)
        fixed |= {name for body in model.bodies for name in body.points}
        fixed |= {name for load in self.loading.spread for name in load.load.ends}
        for ends in directed:
            distance = self.shape.distance(*ends, self.shape.ray(*ends))
            if not is_same(*distance) and self.wording.length(*distance):
                fixed.update(ends)
        fixed |= {name for contact in model.contacts if contact.body for name in contact.points}
        fixed |= {load.at for load in self.loading.at_points if load.body}
        fixed |= {at for at, drum in self.document.drums.items() if drum.body}
        blocks = {contact.points[0] for contact in model.contacts}
        return ({name for ends in directed for name in ends} | blocks) - fixed

    @cached_property
    def measured(self) -> list[str]:
        """The points whose places the dimensions must fix."""
        names = [name for name in self.layout.shown if name not in self._loose]
        if self.uses_origin and not any(self.shape.now[name] == 0 for name in names):
            names.insert(0, ORIGIN)
        return names

    @cached_property
    def measures(self) -> Measures:
        found = choose_measures(self.shape, self.wording, self.measured, self.view.scale)
        if "dimensions" in self.givens.hidden:
            found.spans.clear()
        return found

    @cached_property
    def radii(self) -> list[tuple[str, Formula]]:
        """The radii that can matter, by their centres."""
        document = self.document
        wheels = {**document.pulleys, **document.drums}
        found = [(str(at), wheel.radius) for at, wheel in wheels.items() if at in self.measured]
        if "dimensions" in self.givens.hidden:
            return []
        return found + [
            (b.circle, b.radius) for b in document.bodies.values() if b.circle and b.radius
        ]

    @cached_property
    def _queries(self) -> list[Call]:
        nodes = [node for formula in self.givens.questions for node in formula.tree.walk()]
        return [node for node in nodes if isinstance(node, Call)]

    @cached_property
    def uses_origin(self) -> bool:
        return any(query.label.endswith("_intercept") for query in self._queries)

    @cached_property
    def has_axes(self) -> bool:
        """Whether anything is given or asked by components."""
        nodes = [node for formula in self.givens.questions for node in formula.tree.walk()]
        return "axes" not in self.givens.hidden and (
            self.model.is_force_system
            or any(isinstance(node, Component) for node in nodes)
            or any(q.size or q.kind == "direction" for q in self.givens.variant.questions)
            or any(load.in_components for load in self.loading.at_points)
        )

    @cached_property
    def asked_parts(self) -> list[Ends | str]:
        """The bars, cables and springs that questions ask about by name."""
        parts: list[Ends | str] = []
        for question in self.givens.variant.questions:
            spec = self.document.ask.get(question.name)
            nodes = spec.value.tree.walk() if spec and spec.value else ()
            queries = [n for n in nodes if isinstance(n, Call) and n.label in ("axial", "tension")]
            if len(queries) != 1:
                continue
            names = [part.label for part in queries[0].parts]
            if queries[0].label == "tension":
                parts.append(names[0])
            # A question about "the member that carries most" must not point it out.
            elif len(names) == 2 and all(name in question.label for name in names):
                parts.append((names[0], names[1]))
        # With nothing left to tell them from, a highlight says nothing.
        count = len(self.model.bars) + len(self.model.cables) + len(self.model.springs)
        return parts if len(set(parts)) < count else []


def _path(model: Model, cable: Cable, otherwise: list[Stretch]) -> list[Stretch]:
    try:
        return stretches(model, cable)
    except StaticsError:
        return otherwise


def _uphill(normal: Ray) -> Ray:
    turned = 1j if (normal.now * 1j).imag > 0 else -1j
    return Ray(normal.now * turned, normal.nudged * turned, "the direction up the slope")
