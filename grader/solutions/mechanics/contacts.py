"""The normal and friction forces at each contact, given which limits are reached."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cached_property

from grader.problems.labels import joined
from grader.problems.schema import ContactSpec
from grader.problems.units import FORCE, LENGTH
from grader.solutions.algebra.expressions import Expr, Symbol, squared, times, total, unknowns_in
from grader.solutions.algebra.formulas import Formulas
from grader.solutions.algebra.working import Line, Words
from grader.solutions.mechanics.forces import Kind, Push, Relation, senses
from grader.solutions.mechanics.geometry import Geometry, Heading, Place
from grader.statics import vectors
from grader.statics.assembly import OFF_CENTRE, assemble
from grader.statics.equilibrium import Equilibrium
from grader.statics.errors import StaticsError
from grader.statics.model import Contact, Model
from grader.statics.state import State
from grader.statics.system import LimitName, Part
from grader.statics.vectors import Vector


@dataclass
class Touch:
    """One contact. On a face, the normal force acts `offset` from the first corner."""

    contact: Contact
    where: str  # such as "at A"
    normals: list[Symbol]
    frictions: list[Symbol]
    coefficient: Expr | None = None
    offset: Symbol | None = None


class Contacts:
    def __init__(
        self,
        formulas: Formulas,
        geometry: Geometry,
        model: Model,
        limits: Collection[LimitName],
        part_at: Callable[[str], Part],
    ) -> None:
        self._formulas, self._geometry, self._model = formulas, geometry, model
        self._limits, self._part_at = limits, part_at
        self.pushes: list[Push] = []
        self.relations: list[Relation] = []
        self.touches = {contact.name: self._add(contact) for contact in model.contacts}

    def spec(self, contact: Contact) -> ContactSpec:
        return self._formulas.variant.document.contacts[contact.name]

    def _symbol(self, stem: str, contact: Contact, suffix: str = "") -> Symbol:
        others = [each for each in self._model.contacts if each is not contact]
        is_shared = any(each.points[0] == contact.points[0] for each in others)
        is_face = len(contact.points) > 1
        tag = contact.name.replace("_", "") if is_face or is_shared else contact.points[0]
        names = [stem] * (not others and not suffix) + [f"{stem}_{tag}{suffix}"]
        return Symbol(self._formulas.fresh(*names), self._formulas.unit(FORCE))

    def _push(self, contact: Contact, kind: Kind, size: Symbol, way: Heading, at: Place) -> None:
        point = at.name or contact.points[0]
        part = Part("body", contact.body) if contact.body else self._part_at(point)
        behind = Part("body", contact.against) if contact.against else None
        push = Push(part, kind, size, way, at, point, behind, member=contact.name)
        push = replace(push, is_on_pin=not contact.body)
        pair = [push, push.opposite()] if behind else [push]
        self.pushes += map(self._centred, pair) if kind == "normal" else pair

    def _centred(self, push: Push) -> Push:
        """A circle is pushed through its centre, although the point of contact was rounded."""
        for body in self._model.bodies:
            if body.centre and push.part == Part("body", body.name) and not push.place.exact:
                arm = vectors.subtract(self._model.points[body.centre], push.place.fixed)
                miss = vectors.across(arm, push.heading.fixed)
                if 1e-12 * body.radius < vectors.norm(miss) <= OFF_CENTRE * body.radius:
                    place = Place(vectors.add(push.place.fixed, miss), push.place.name)
                    return replace(push, place=place)
        return push

    def _add(self, contact: Contact) -> Touch:
        geometry, spec = self._geometry, self.spec(contact)
        normal = geometry.aimed(spec.normal, contact.normal, is_normal=True)
        touch = Touch(contact, place_words(self._model, contact), [], [])
        given = (spec.kinetic if contact.sliding else None) or spec.friction or spec.kinetic
        if given and (contact.friction or contact.kinetic):
            is_alone = sum(bool(each.friction) for each in self._model.contacts) == 1
            names = ["mu_k" if contact.sliding else "mu_s"] * is_alone + [f"mu_{contact.points[0]}"]
            touch.coefficient = self._formulas.named(given.tree, *names)
        corners = [
            geometry.place(point)
            for index, point in enumerate(contact.points)
            if LimitName("lift", contact.name, index) not in self._limits
        ]
        if len(corners) > 1 and self._model.dimensions == 2:
            corners = [self._on_face(touch, corners[0], corners[-1])]
        for corner in corners:
            size = self._symbol("N", contact, corner.name if len(corners) > 1 else "")
            touch.normals.append(size)
            self._push(contact, "normal", size, normal, corner)
            if touch.coefficient:
                self._add_friction(touch, size, normal, corner, len(corners) > 1)
        return touch

    def _on_face(self, touch: Touch, first: Place, last: Place) -> Place:
        formulas = self._formulas
        name = formulas.fresh("x", "d", f"x_{touch.contact.name.replace('_', '')}")
        guess = 0.43 * vectors.distance(first.at, last.at)
        touch.offset = Symbol(name, formulas.unit(LENGTH), guess=guess, is_searched=True)
        touch.offset.senses = (f"from {first.name}", f"beyond {first.name}")
        return first.moved(self._geometry.between(first.name, last.name).parts, touch.offset)

    def _add_friction(
        self, touch: Touch, pressing: Symbol, normal: Heading, at: Place, is_one_of_many: bool
    ) -> None:
        contact, suffix = touch.contact, at.name if is_one_of_many else ""
        sides = [limit.side for limit in self._limits if limit[:2] == ("slip", contact.name)]
        tangents = _tangents(contact.normal)
        way = vectors.scale(contact.sliding, -1) if contact.sliding else None
        if len(tangents) == 1:
            way = way or (vectors.scale(tangents[0], sides[0]) if sides else None)
            headings = [normal.turned().facing(way or self._sense(contact) or tangents[0])]
        else:
            lean = self._sense(contact) or tangents[0]
            headings = [
                Heading.along(each).facing(way or lean) for each in ([way] if way else tangents)
            ]
        sizes = []
        for index, heading in enumerate(headings, 1):
            size = self._symbol("F", contact, suffix + (str(index) if len(headings) > 1 else ""))
            size.senses = senses(heading) if not contact.against else ("as drawn", "the other way")
            sizes.append(size)
            # Anywhere on a plane face, friction has the one line of action.
            place = self._geometry.place(contact.points[0]) if touch.offset else at
            self._push(contact, "friction", size, heading, place)
        touch.frictions += sizes
        if way or sides:
            self._limit_friction(touch, sizes, pressing)

    def _limit_friction(self, touch: Touch, frictions: list[Symbol], pressing: Symbol) -> None:
        assert touch.coefficient
        most, title = times(touch.coefficient, pressing), f"Friction {touch.where} at its limit"
        when = (
            "While a surface slides" if touch.contact.sliding else "When slipping is about to start"
        )
        reason = f"{when}, friction is at its limit and opposes the motion."
        if len(frictions) > 1:
            words = (reason, " Its two components together make up that limit.")
            both = total(map(squared, frictions))
            self.relations.append(Relation(title, words, both, squared(most)))
        elif unknowns_in(touch.coefficient) and len(self._limits) == 1:
            self.relations.append(Relation(title, (reason,), frictions[0], most))
        else:
            frictions[0].stand_in = most
            lead = (f"{touch.where[0].upper()}{touch.where[1:]}:",)
            line = Line((frictions[0], most), lead, hinted=2)
            frictions[0].working += [Words((reason,), is_hint=True, is_once=True), line]

    def _sense(self, contact: Contact) -> Vector | None:
        """The way that friction turns out to act, so that its arrow can be drawn that way."""
        force = self._held.friction(contact.name) if self._held else ()
        return vectors.unit(force) if vectors.norm(force) > 1e-9 else None

    @cached_property
    def _held(self) -> State | None:
        variant = self._formulas.variant
        try:
            if variant.unknowns:
                return variant.solution.state
            system = replace(assemble(self._model), limits=[], cones=[])
            return Equilibrium(system).outcome().states[0]
        except StaticsError:
            return None


def _tangents(normal: Vector) -> tuple[Vector, ...]:
    """In space: along a level line of the surface, and up its slope."""
    if len(normal) == 2 or vectors.norm(level := vectors.cross(normal, (0.0, 1.0, 0.0))) < 1e-9:
        return vectors.tangents(normal)
    return vectors.unit(level), vectors.unit(vectors.cross(level, normal))


def place_words(model: Model, contact: Contact) -> str:
    where = f"{'along' if contact.points[1:] else 'at'} {joined(contact.points)}"
    if sum(other.points == contact.points for other in model.contacts) > 1:
        where += f" ({contact.name.replace('_', ' ')})"
    return where
