"""The resultant of a force system, its moment, its line of action and its wrench."""

from functools import cached_property

from grader.problems.expressions import Node
from grader.problems.expressions.tree import Name
from grader.problems.units import FORCE, LENGTH, MOMENT
from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Symbol,
    components,
    minus,
    number,
    numbers,
    over,
    squared,
    times,
    total,
    vector,
)
from grader.solutions.algebra.working import Prose, Step, defined, say, settle
from grader.solutions.drawing.free_body import figure_of
from grader.solutions.drawing.sketch import Sketch
from grader.solutions.mechanics import wording
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.balances import Balance
from grader.solutions.mechanics.forces import COUNTERCLOCKWISE, FreeBody, Push, senses
from grader.solutions.mechanics.geometry import Place, axes, cosine
from grader.statics import vectors


class Resultants:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._formulas = analysis, analysis.formulas
        self._structure, self._working = analysis.structure, analysis.working
        self._model = analysis.structure.model
        self._is_plane = self._model.dimensions == 2
        loads = self._structure.loading.pushes
        analysis.need(*(each for p in loads for each in (p.size, *p.place.exact, *p.heading.exact)))
        self._system = FreeBody("whole", frozenset(self._structure.on), loads)
        self._moments: dict[tuple[float, ...], Symbol] = {}
        self._is_drawn = False

    def _begin(self, title: str, *advice: str | Expr) -> Sketch:
        sketch = Sketch(self._structure, self._system, "The loads")
        # In space the problem's own figure shows the loads best.
        is_wanted = self._is_plane and (not self._is_drawn or title.startswith("Moment"))
        words = [say(*advice, is_hint=True)]
        self._working.begin(Step(title, list(words), figure_of(sketch) if is_wanted else None))
        if any(push.spread for push in self._system.pushes) and not self._is_drawn:
            self._working.write(say(wording.SPREAD, is_hint=True))
            self._working.introduce(*(push.size for push in self._system.pushes if push.spread))
        self._is_drawn = True
        return sketch

    def _sum(self, symbol: Symbol, form: Expr, lead: Prose = ()) -> None:
        self._working.write(settle(symbol, form, lead=lead, is_result=True))

    @cached_property
    def force(self) -> Symbol:
        formulas, unit = self._formulas, self._formulas.unit(FORCE)
        name = formulas.fresh("R", "F_R")
        resultant = Symbol(name, unit)
        if not self._is_plane:
            forces = [force for push, force in self._vectors if not push.is_couple]
            if len(forces) == 1:
                return forces[0]
            self._begin("Resultant force", "Add the forces, component by component.")
            self._sum(resultant, total(forces) if forces else vector([ZERO] * 3))
            return resultant
        self._begin("Resultant force", "Resolve each force along x and y, and add the components.")
        parts = []
        for letter, axis in zip("xy", axes(2), strict=True):
            own = f"{name}{'' if '_' in name else '_'}{letter}"
            parts.append(Symbol(formulas.fresh(own), unit, senses=senses(axis)))
            balance = Balance(self._system, axis)
            lead = (*wording.label(balance, ""), ":")
            self._sum(parts[-1], balance.equation(self._model.length_scale), lead)
        resultant.components = tuple(parts)
        return resultant

    @cached_property
    def _vectors(self) -> list[tuple[Push, Symbol]]:
        """In space: the loads at each point, as one Cartesian vector."""
        groups: dict[tuple[Place, bool, object], list[Push]] = {}
        for push in self._system.pushes:
            alone = push if push.heading.axis is None or push.spread else None
            groups.setdefault((push.place, push.is_couple, alone), []).append(push)
        which = "each" if len(groups) > 1 else "the"
        advice = f"Write {which} load by its components along x, y and z."
        self._begin(f"{wording.capital(which)} load as a vector", advice)
        sizes = [push.size for push in self._system.pushes]
        found = []
        for first, *others in groups.values():
            name = first.size.name
            if others or sizes.count(first.size) > 1:
                name = self._formulas.fresh(f"{'M' if first.is_couple else 'F'}_{first.point}")
            found.append((first, Symbol(name, first.size.unit)))
            lead = (f"At {first.point}:",) if len(groups) > 1 and not first.spread else ()
            self._sum(found[-1][1], self._cartesian([first, *others]), lead)
        return found

    def _cartesian(self, pushes: list[Push]) -> Expr:
        first = pushes[0]
        if first.member and first.heading.axis is None:
            line = self._formulas.direction(self._formulas.between(first.point, first.member))
            sign = vectors.dot(tuple(map(number, line.components)), first.heading.unit)
            return times(first.size, line if sign > 0 else minus(line))
        return vector(
            total(times(push.size, cosine(push.heading, axis)) for push in pushes)
            for axis in axes(3)
        )

    def moment(self, about: Node | None = None) -> Symbol:
        """About a position, or the origin."""
        size, points = self._model.dimensions, self._model.points
        at = tuple(map(number, components(self._formulas.expr(about)))) if about else (0.0,) * size
        if at not in self._moments:
            names = [name for name, position in points.items() if position == at]
            name = about.label if isinstance(about, Name) else next(iter(names), "")
            self._moments[at] = self._moment(Place(at, name))
        return self._moments[at]

    def _moment(self, centre: Place) -> Symbol:
        formulas, unit = self._formulas, self._formulas.unit(MOMENT)
        where = centre.name or ("the given point" if any(centre.fixed) else "the origin")
        letter = centre.name or ("O" if "O" not in self._model.points else "0")
        moment = Symbol(formulas.fresh(f"M_{letter}", f"M_R{letter}"), unit)
        has_couples = any(push.is_couple for push in self._system.pushes)
        couples = " A couple has the same moment about every point." * has_couples
        if self._is_plane:
            advice = "Multiply each force, or each of its components, by its lever arm."
            balance = Balance(self._system, COUNTERCLOCKWISE, centre)
            self._begin(f"Moment about {where}", advice + couples).note(balance, letter)
            moment.senses = senses(COUNTERCLOCKWISE)
            lead = (*wording.label(balance, letter), ":")
            self._sum(moment, balance.equation(self._model.length_scale), lead)
            return moment
        terms = [
            load if push.is_couple else formulas.cross(self._arm(centre, push.place), load, unit)
            for push, load in self._vectors
            if push.is_couple or push.place.at != centre.fixed
        ]
        advice = f"The moment of a force is r × F, where r runs from {where} to the force."
        is_turning = all(push.is_couple for push, _ in self._vectors)
        self._begin(f"Moment about {where}", (advice * (not is_turning) + couples).strip())
        if len(terms) == 1 and terms[0].shown:
            moment = formulas.renamed(terms[0], moment.name, unit, is_result=True)
            self._working.introduce(moment)
        else:
            self._sum(moment, total(terms) if terms else vector([ZERO] * 3))
        return moment

    def _arm(self, centre: Place, place: Place) -> Symbol:
        if centre.name in self._model.points and place.name:
            return self._formulas.between(centre.name, place.name)
        step = vector(numbers(vectors.subtract(place.at, centre.fixed)))
        name = f"r_{place.name}" if place.name else self._formulas.numbered("r")
        return defined(Symbol(name, self._formulas.unit(LENGTH)), step)

    def intercept(self, axis: int) -> Symbol:
        force, moment = self.force.components[1 - axis], self.moment()
        letter = "xy"[axis]
        symbol = Symbol(self._formulas.fresh(f"{letter}_R"), self._formulas.unit(LENGTH))
        symbol.working.append(
            say(
                f"The single force must have the same moment as the loads. Where it crosses the "
                f"{letter} axis, only ",
                force,
                " has a moment about the origin.",
                is_hint=True,
            )
        )
        return defined(symbol, over(minus(moment) if axis else moment, force))

    def pitch(self) -> Expr:
        if self._is_plane:
            return ZERO
        formulas, force, moment = self._formulas, self.force, self.moment()
        symbol = Symbol(formulas.fresh("p"), formulas.unit(LENGTH))
        advice = "The wrench keeps the part of the moment that lies along the resultant."
        symbol.working.append(say(advice, " Its pitch is that part over the force.", is_hint=True))
        return defined(symbol, over(formulas.dot(force, moment), squared(formulas.size(force))))

    def axis_point(self) -> Symbol:
        formulas, force, moment = self._formulas, self.force, self.moment()
        symbol = Symbol(formulas.fresh("r"), formulas.unit(LENGTH))
        advice = "Move the resultant sideways until it gives the part of the moment across it."
        symbol.working.append(say(advice, " The shortest such move is:", is_hint=True))
        x, y = force.components[:2]
        turning: Expr = times(moment, vector([y, minus(x)]))
        if not self._is_plane:
            turning = formulas.cross(force, moment)
        return defined(symbol, over(turning, squared(formulas.size(force))))
