"""All that a variant's figure tells, gathered once for the drawing and for the description."""

import re
from dataclasses import replace
from functools import cached_property

from grader.figures.content.bearings import (
    Ray,
    Told,
    any_bearing,
)
from grader.figures.content.choosing import choose_angles, choose_measures
from grader.figures.content.givens import Givens
from grader.figures.content.layout import Layout
from grader.figures.content.loading import Loading, ray_of
from grader.figures.content.measures import Measures
from grader.figures.content.shape import ORIGIN, Shape
from grader.figures.content.ties import Ties
from grader.figures.content.wording import Wording
from grader.figures.view import View
from grader.problems import Variant
from grader.problems.expressions.tree import Call
from grader.problems.fields import Formula
from grader.statics.model import Contact, Ends, Support


class Scene:
    def __init__(self, variant: Variant) -> None:
        self.givens = givens = Givens(variant)
        self.document, self.model = givens.document, givens.model
        self.wording = Wording(givens)
        self.layout = Layout(givens)
        self.has_dimensions = "dimensions" not in givens.hidden
        self.is_plane = self.model.dimensions == 2

    @cached_property
    def shape(self) -> Shape:
        return Shape(self.layout)

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.wording, self.rays_at)

    @cached_property
    def view(self) -> View:
        model, layout = self.model, self.layout
        is_flat = len({model.points[name][1] for name in layout.shown}) == 1
        is_skeletal = model.bars or layout.props or any(body.members for body in model.bodies)
        is_round = any(body.centre for body in model.bodies)
        # Blocks and ropes carry few labels, and look empty at the size of a truss.
        if (
            is_skeletal
            or model.is_force_system
            or (model.bodies[1:] and (self.has_dimensions or is_round))
        ):
            width, height = 350 if is_flat else 300, 230
        elif len(model.bodies) == 1 and not layout.cords:
            width, height = (200, 190) if self.has_dimensions else (150, 140)
        else:
            width, height = 250, 290 if len(model.pulleys) > 1 else 190
        if self.uses_origin:
            model = replace(model, points={**model.points, ORIGIN: (0.0, 0.0)})
            width, height = 260, 210
        shown = layout.shown + [ORIGIN] * self.uses_origin
        return View.of(model, shown, width=width, height=height)

    def rays_at(self, name: str) -> list[Ray]:
        """The sloping surfaces and lines at a point, from which an angle may be measured."""
        cords = [
            ray._replace(name="the direction of the cable")
            for stretch, along in self.ties.stretches
            if name in stretch.ends and name in self.layout.hanging
            for ray in [along if name == stretch.ends[1] else along.reversed()]
        ]
        return cords + self._slopes_at(name) + self.shape.rays_from(name)

    def _slopes_at(self, name: str) -> list[Ray]:
        solids = {body.name for body in self.model.bodies_at(name) if not body.members}
        grounds = [contact.normal for contact in self.model.contacts if not contact.against]
        slopes = [
            _uphill(self.normal(contact))
            for contact in self.model.contacts
            if contact.normal in grounds and (name in contact.points or contact.body in solids)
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
        if contact.name in self.layout.edges:
            return None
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
    def ties(self) -> Ties:
        return Ties(self.shape, self.wording, self._slopes_at)

    @cached_property
    def clusters(self) -> list[list[str]]:
        """The groups of points whose places the dimensions must fix."""
        clusters = [list(cluster) for cluster in self.ties.clusters]
        if self.uses_origin and not any(self.shape.now[name] == 0 for name in clusters[0]):
            clusters[0].insert(0, ORIGIN)
        return [cluster for cluster in clusters if len(cluster) > 1]

    @cached_property
    def measured(self) -> list[str]:
        return [name for cluster in self.clusters for name in cluster]

    @cached_property
    def measures(self) -> Measures:
        shape, wording, unsized = self.shape, self.wording, self.layout.unsized
        if self.has_dimensions and not unsized:
            return choose_measures(shape, wording, self.clusters, self.view.scale)
        angles = choose_angles(shape, wording, self.clusters)
        if not self.has_dimensions:
            return angles
        rest = [[name for name in cluster if name not in unsized] for cluster in self.clusters]
        sized = choose_measures(shape, wording, rest, self.view.scale)
        sized.inclinations += [it for it in angles.inclinations if unsized & {it.start, it.end}]
        return sized

    @cached_property
    def radii(self) -> list[tuple[str, Formula]]:
        """The radii that can matter, by their centres."""
        document = self.document
        wheels = {**document.pulleys, **document.drums}
        found = [(str(at), wheel.radius) for at, wheel in wheels.items() if at in self.measured]
        if not self.has_dimensions:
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
        questions = self.givens.variant.questions
        prose = " ".join([self.givens.prose, *(question.convention for question in questions)])
        return "axes" not in self.givens.hidden and (
            self.uses_origin
            or (len(self.layout.shown) == 1 and self.model.is_force_system)
            or bool(re.search(r"(?<![^\W_])[xy]\b", prose))
            or any(question.size or question.kind == "direction" for question in questions)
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
        model = self.model
        count = sum(map(len, (model.bars, model.cables, model.springs, model.bodies)))
        return parts if len(set(parts)) < count else []


def _uphill(normal: Ray) -> Ray:
    turned = 1j if (normal.now * 1j).imag > 0 else -1j
    return Ray(normal.now * turned, normal.nudged * turned, "the direction up the slope")
