"""The value of each query in a question, from the working."""

from collections.abc import Callable, Sequence
from functools import cached_property

from grader.problems.expressions import Node
from grader.problems.queries import QUERIES
from grader.problems.units import FORCE
from grader.solutions.algebra.expressions import (
    DEGREES,
    ZERO,
    Expr,
    Num,
    Symbol,
    minus,
    number,
    quantity,
    times,
    total,
    unknowns_in,
)
from grader.solutions.algebra.polynomials import simplified
from grader.solutions.algebra.working import Stuck, Words, defined, say
from grader.solutions.asking.determinacy import Classification, classify
from grader.solutions.asking.internal import InternalForces
from grader.solutions.asking.limits import Suppose
from grader.solutions.asking.resultants import Resultants
from grader.solutions.asking.slipping import Surfaces
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.forces import Push, senses
from grader.solutions.mechanics.geometry import axes, cosine
from grader.statics import cables, vectors
from grader.statics.model import Ends
from grader.statics.system import Part

AT_A_SECTION = ("axial", "shear", "bending")
# The diagrams that each question about a whole member needs.
ALONG_A_MEMBER = {
    "peak_shear": ("shear",),
    "zero_shear": ("shear",),
    "contraflexure": ("bending",),
    "peak_bending": ("shear", "bending"),
    "peak_position": ("shear", "bending"),
}


def ends_of(query: Node) -> Ends:
    return query.parts[0].label, query.parts[1].label


class Queries:
    """`all_asked` lets one cut answer every question about it."""

    def __init__(self, analysis: Analysis, all_asked: Sequence[Node], suppose: Suppose) -> None:
        self._analysis, self._asked, self._suppose = analysis, all_asked, suppose
        self._structure, self._formulas = analysis.structure, analysis.formulas
        self._model = analysis.structure.model
        self._surfaces = Surfaces(analysis, suppose)
        self._internal = InternalForces(analysis)
        self._forces: dict[Node, list[Expr] | None] = {}

    @cached_property
    def _resultants(self) -> Resultants:
        return Resultants(self._analysis)

    @cached_property
    def _determinacy(self) -> Classification:
        # Afresh, since a force that has been found already still counts as an unknown.
        return classify(self._suppose((), self._analysis.working))

    def forces(self, query: Node) -> list[Expr] | None:
        """For a query that equilibrium answers directly: its components, perhaps still unknown."""
        if query not in self._forces:
            self._forces[query] = self._forces_of(query, [part.label for part in query.parts])
        return self._forces[query]

    def _forces_of(self, query: Node, names: list[str]) -> list[Expr] | None:
        structure = self._structure
        match query.label:
            case "axial" if bar := structure.bars.get(frozenset(names[:2])):
                return [bar]
            case "tension":
                return [structure.tensions[names[0], self._span(*names)]]
            case "reaction" | "reaction_moment":
                is_moment = query.label == "reaction_moment"
                pushes = [
                    push
                    for push in structure.pushes
                    if (push.kind, push.point, push.is_couple) == ("support", names[0], is_moment)
                ]
                if is_moment and self._model.dimensions == 2:
                    return [total(push.size for push in pushes)]
                return self._added(pushes)
            case "pin_force":
                return self._pin_force(*names)
            case "normal":
                return [self._surfaces.normal(names[0])]
        return None

    def likely_needs(self, query: Node) -> list[Expr]:
        """So that one plan can serve all the questions."""
        touch = self._structure.contacts.touches.get(query.parts[0].label if query.parts else "")
        if touch and query.label in ("friction", "friction_force"):
            return list(touch.frictions)
        if touch and query.label == "slips" and not self._formulas.variant.solution.is_at_limit:
            return [*touch.normals, *touch.frictions]
        return self.forces(query) or []

    def prepare_cuts(self) -> None:
        """Find the outer forces that every cut will need, before the first cut is made."""
        for query in self._asked:
            is_placed = not any(n.label in QUERIES for part in query.parts[2:] for n in part.walk())
            if query.label in ALONG_A_MEMBER:
                self._internal.prepare(ends_of(query), ALONG_A_MEMBER[query.label])
            elif query.label in AT_A_SECTION and is_placed and not self.forces(query):
                self._internal.prepare(ends_of(query), [query.label], self._distance(query))

    def _span(self, name: str, near: str | None = None) -> int:
        for cable in self._model.cables:
            if cable.name == name and near:
                return next(s.span for s in cables.stretches(self._model, cable) if near in s.ends)
        return 0

    def _added(self, pushes: Sequence[Push]) -> list[Expr]:
        return [
            total(times(push.size, cosine(push.heading, axis)) for push in pushes)
            for axis in axes(self._model.dimensions)
        ]

    def _pin_force(self, point: str, body: str) -> list[Expr]:
        structure, part = self._structure, Part("body", body)
        if ends := structure.links.get(body):
            size = structure.bars[frozenset(ends)]
            on_pin = [
                push for push in structure.pushes if push.size is size and push.point == point
            ]
            return [minus(each) for each in self._added(on_pin)]
        here = [push for push in structure.on[part] if push.point == point and not push.is_couple]
        return self._added([push for push in here if push.is_on_pin or push.kind == "hinge"])

    def value(self, query: Node, axis: int | None = None) -> Expr:
        """Of a vector, only the component along `axis` need be found."""
        forces = self.forces(query)
        if forces is None:
            return self._other(query)
        wanted = forces if axis is None else [forces[axis]]
        self._analysis.need(*wanted)
        if len(forces) == 1:
            return forces[0]
        point = query.parts[0].label
        stem = {"reaction": "R", "reaction_moment": "M", "pin_force": "F"}[query.label]
        for index in range(len(forces)) if axis is None else [axis]:
            if not isinstance(forces[index], Symbol | Num):
                forces[index] = self._component(query, forces[index], f"{stem}_{point}", index)
        if axis is not None:
            return forces[axis]
        unit = next((part.unit for part in forces if isinstance(part, Symbol)), "")
        return Symbol(f"{stem}_{point}", unit, components=tuple(forces))

    def _component(self, query: Node, form: Expr, stem: str, axis: int) -> Symbol:
        name = self._formulas.fresh(f"{stem}{'xyz'[axis]}")
        symbol = Symbol(name, self._formulas.unit(FORCE))
        symbol.senses = senses(axes(self._model.dimensions)[axis])
        if query.label == "pin_force" and query.parts[1].label not in self._structure.links:
            words = f"The pin at {query.parts[0].label} passes on all else that acts on it."
            symbol.working.append(Words((words,), is_once=True))
        return defined(symbol, form)

    def _other(self, query: Node) -> Expr:
        label, first = query.label, query.parts[0].label if query.parts else ""
        if label in AT_A_SECTION:
            return self._at_section(query)
        if label in ALONG_A_MEMBER:
            return self._along(query)
        answers: dict[str, Callable[[], Expr | bool]] = {
            "friction": lambda: self._surfaces.friction(first),
            "friction_force": lambda: self._friction_force(query),
            "slips": lambda: self._surfaces.slips(first),
            "tips": lambda: self._surfaces.tips(first),
            "at_capacity": lambda: self._at_capacity(*ends_of(query)),
            "wrap_angle": lambda: self._wrap_angle(first),
            "resultant": lambda: self._resultants.force,
            "moment": lambda: self._resultants.moment(query.parts[0]),
            "x_intercept": lambda: self._resultants.intercept(0),
            "y_intercept": lambda: self._resultants.intercept(1),
            "pitch": lambda: self._resultants.pitch(),
            "axis_point": lambda: self._resultants.axis_point(),
            "indeterminacy": lambda: self._determinacy.counts.redundants,
            "internal_indeterminacy": lambda: Num(float(self._determinacy.internal)),
            "can_turn": lambda: first in self._determinacy.turning,
            "mechanisms": lambda: self._determinacy.counts.motions,
        }
        if label not in answers:
            raise Stuck
        found = answers[label]()
        return Num(float(found)) if isinstance(found, bool) else found

    def _friction_force(self, query: Node) -> Expr:
        """Kinetic friction acts the same way as the friction that rest would need."""
        name = query.parts[0].label
        frictions = self._structure.contacts.touches[name].frictions
        if len(frictions) != 1:
            raise Stuck
        size = self._surfaces.friction(name)
        self._analysis.need(*frictions)
        heading = next(p.heading for p in self._structure.pushes if p.size is frictions[0])
        size = size if number(frictions[0]) >= 0 else minus(size)
        parts = [
            self._component(query, times(size, cosine(heading, axis)), "F_", index)
            for index, axis in enumerate(axes(self._model.dimensions))
        ]
        return Symbol("F", frictions[0].unit, components=tuple(parts))

    def _at_capacity(self, first: str, second: str) -> bool:
        names = (f"{first}-{second}", f"{second}-{first}")
        return any(limit.name in names for limit in self._structure.limits)

    def _wrap_angle(self, drum: str) -> Expr:
        belt = self._structure.belts[drum]
        symbol = Symbol(belt.angle.name, DEGREES)
        words = (
            "The cable turns through the angle between its two straight runs, and any whole turns."
        )
        symbol.working.append(say(words))
        self._analysis.need(belt.angle)
        return defined(symbol, quantity(belt.degrees, DEGREES))

    def _distance(self, query: Node) -> float:
        length = vectors.distance(*(self._model.points[end] for end in ends_of(query)))
        if len(query.parts) < 3:
            return length / 2
        distance = self._formulas.expr(query.parts[2])
        self._analysis.need(distance)
        if unknowns_in(distance):  # a section cannot move with a symbol that is left open
            raise Stuck
        # A length that the author rounded may pass the end.
        return min(max(number(distance), 0.0), length)

    def _at_section(self, query: Node) -> Expr:
        same = [each for each in self._asked if each.parts == query.parts]
        kinds = {query.label, *(each.label for each in same if each.label in AT_A_SECTION)}
        if self._analysis.is_open:
            given = query.parts[2:]
            at = self._formulas.expr(given[0]) if given else self._internal.middle(ends_of(query))
            self._analysis.need(at)
            at = simplified(at)
            found = self._internal.at_section(ends_of(query), self._analysis.at_best(at), kinds, at)
        else:
            found = self._internal.at_section(ends_of(query), self._distance(query), kinds)
        return self._internal.signed(ends_of(query), query.label, found[query.label])

    def _along(self, query: Node) -> Expr:
        ends, label = ends_of(query), query.label
        if self._analysis.is_open and label in ("peak_bending", "peak_shear"):
            kind = ALONG_A_MEMBER[label][-1]
            return self._internal.signed(ends, kind, self._internal.open_peak(ends, kind))
        if self._analysis.parameters:  # zeros are found from numbers
            raise Stuck
        same = [each.label for each in self._asked if each.parts[:2] == query.parts[:2]]
        self._internal.along(ends, {k for each in same for k in ALONG_A_MEMBER.get(each, ())})
        if label == "zero_shear":
            return self._internal.sign_change(ends, "shear", 1)
        if label == "contraflexure":
            nth = self._formulas.expr(query.parts[2]) if query.parts[2:] else ZERO
            return self._internal.sign_change(ends, "bending", round(number(nth)) or 1)
        kind = ALONG_A_MEMBER[label][-1]
        peak, place = self._internal.peak(ends, kind)
        return place if label == "peak_position" else self._internal.signed(ends, kind, peak)
