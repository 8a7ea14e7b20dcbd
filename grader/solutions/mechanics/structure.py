"""A model taken apart as a person takes it apart.

A pin stays with one of the bodies that it joins, a body held at just two pins is a link, and the
limits that are reached (slipping, tipping, going slack) are built into the forces.
"""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.problems.labels import joined
from grader.problems.units import FORCE, LENGTH, MOMENT
from grader.solutions.algebra.expressions import (
    DEGREES,
    PI,
    ZERO,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    difference,
    minus,
    over,
    times,
    total,
)
from grader.solutions.algebra.formulas import Formulas
from grader.solutions.algebra.polynomials import simplified
from grader.solutions.algebra.working import Stuck, defined, say
from grader.solutions.mechanics.contacts import Contacts
from grader.solutions.mechanics.forces import Kind, Push, Relation, senses
from grader.solutions.mechanics.geometry import Geometry, Heading, axes
from grader.solutions.mechanics.loading import Loading
from grader.solutions.mechanics.naming import body_words
from grader.solutions.mechanics.tangents import tangent_of
from grader.statics import cables
from grader.statics.assembly import bodies_loaded, body_turned
from grader.statics.model import Body, Cable, Couple, Drum, Ends, LineLoad, Model, Spring, Support
from grader.statics.system import LimitName, Part


class Needs(NamedTuple):
    """What the questions need left as it is: bodies that are cut, and (pin, body) pairs."""

    rigid: Collection[str] = ()
    pin_forces: Collection[tuple[str, str]] = ()


class Belt(NamedTuple):
    """A cable on a drum. `grip` is the greatest ratio of its tensions."""

    angle: Symbol
    degrees: float
    before: Symbol
    after: Symbol
    grip: Expr


class Structure:
    def __init__(
        self, formulas: Formulas, model: Model, limits: Collection[LimitName], needs: Needs
    ) -> None:
        self.formulas, self.model, self.limits = formulas, model, limits
        self.geometry = Geometry(formulas, model)
        self.words = body_words(model, formulas.variant.document.text)
        self.links = _links(model, needs.rigid)
        self.bodies = [body for body in model.bodies if body.name not in self.links]
        self._hosts = self._choose_hosts(needs.pin_forces)
        self._force = formulas.unit(FORCE)
        self.pushes: list[Push] = []
        self.relations: list[Relation] = []
        self.bars: dict[frozenset[str], Symbol] = {}
        self.tensions: dict[tuple[str, int], Symbol] = {}
        self.belts: dict[str, Belt] = {}
        self.loading = Loading(formulas, self.geometry, model, self.part_at)
        for support in model.supports:
            self._add_support(support)
        for ends in (*model.bars, *self.links.values()):
            self._add_bar(ends)
        for cable in model.cables:
            self._add_cable(cable)
        for spring in model.springs:
            self._add_spring(spring)
        self._add_hinges()
        self.contacts = Contacts(formulas, self.geometry, model, limits, self.part_at)
        self.relations += self.contacts.relations
        self.pushes += self.contacts.pushes + self.loading.pushes
        self.on: dict[Part, list[Push]] = {}
        for push in self.pushes:
            self.on.setdefault(push.part, []).append(push)

    def part_at(self, point: str) -> Part:
        """The part that the pin at a point stays with."""
        return Part("body", self._hosts[point]) if point in self._hosts else Part("pin", point)

    def body(self, name: str) -> Body:
        return next(body for body in self.model.bodies if body.name == name)

    def _choose_hosts(self, asked: Collection[tuple[str, str]]) -> dict[str, str]:
        """The last body at each pin, of those on which that pin's force is not asked."""
        hosts: dict[str, str] = {}
        for body in self.bodies:
            for point in body.points:
                is_asked = (point, body.name) in asked
                if point not in hosts or not is_asked:
                    hosts[point] = body.name
        return hosts | {s.at: s.body for s in self.model.supports if s.body and s.moments}

    def _unknown(self, meaning: tuple[str, str] | None, *names: str, unit: str = "") -> Symbol:
        return Symbol(self.formulas.fresh(*names), unit or self._force, senses=meaning)

    def _add_support(self, support: Support) -> None:
        at, place = support.at, self.geometry.place(support.at)
        spec = self.formulas.variant.document.supports[at]
        given = [spec.roller] if spec.roller else spec.holds
        for index, direction in enumerate(support.forces):
            heading = self.geometry.aimed(given[index] if given else None, direction)
            names = [f"R_{at}"]
            if (along := heading.axis) is not None:
                heading, letter = axes(len(direction))[along], "xyz"[along]
                names = [f"{at}_{letter}"] * (len(at) == 1) + [f"R_{at}{letter}"]
            size = self._unknown(senses(heading), *names)
            self.pushes.append(Push(self.part_at(at), "support", size, heading, place, at))
        for axis in support.moments if support.body else ():
            heading = Heading(axis)
            letter = "xyz"[heading.axis] if len(axis) == 3 and heading.axis is not None else ""
            unit = self.formulas.unit(MOMENT)
            size = self._unknown(senses(heading, True), f"M_{at}{letter}", unit=unit)
            part = Part("body", str(support.body))
            self.pushes.append(Push(part, "support", size, heading, place, at, is_couple=True))

    def _pull(self, kind: Kind, size: Symbol, ends: Ends, member: str) -> None:
        first, second = ends
        heading, place = self.geometry.between(*ends), self.geometry.place(first)
        push = Push(self.part_at(first), kind, size, heading, place, first, self.part_at(second))
        push = replace(push, member=member)
        self.pushes += [push, push.opposite(self.geometry.place(second), second)]

    def _add_bar(self, ends: Ends) -> None:
        name = self._as_asked(ends)
        size = self._unknown(("tension", "compression"), f"F_{name.replace('–', '')}")
        for limit in self.limits:
            if limit.name == "-".join(ends) and limit.kind in ("tension", "compression"):
                self._at_capacity(size, limit.kind)
        self.bars[frozenset(ends)] = size
        self._pull("bar", size, ends, name)

    def _as_asked(self, ends: Ends) -> str:
        """A bar's name, with its ends in the order that a question gives them."""
        for name in self.formulas.variant.asked_names:
            for query in self.formulas.variant.asked(name).queries:
                named = [part.label for part in query.parts[:2]]
                if query.label == "axial" and set(named) == set(ends):
                    return joined(named)
        return joined(sorted(ends))

    def _at_capacity(self, size: Symbol, kind: str) -> None:
        capacity = self.model.capacity
        size.amount = capacity.tension if kind == "tension" else -(capacity.compression or 0.0)

    def _add_cable(self, cable: Cable) -> None:
        model = self.model
        path, swings = cables.stretches(model, cable), dict[tuple[int, Ends], Expr]()
        for stretch in path:
            if (cable.name, stretch.span) not in self.tensions:
                self.tensions[cable.name, stretch.span] = self._tension(cable, stretch, path)
            size = self.tensions[cable.name, stretch.span]
            if any(end in model.pulleys for end in stretch.ends):
                swings[stretch.span, stretch.ends] = self._pull_on_tangent(
                    size, stretch, cable.name
                )
            else:
                self._pull("cable", size, stretch.ends, cable.name)
        for wrap in cables.wraps(model, path):
            arriving = [swing for (span, _), swing in swings.items() if span == wrap.before][-1]
            leaving = next(swing for (span, _), swing in swings.items() if span > wrap.before)
            opening = difference(leaving, arriving)
            self._add_wrap(cable, wrap, minus(opening) if wrap.drum.clockwise else opening)

    def _tension(self, cable: Cable, stretch: cables.Stretch, path: list[cables.Stretch]) -> Symbol:
        if path[-1].span:
            size = Symbol(self.formulas.numbered("T"), self._force)
        else:
            names = ["T"] * (len(self.model.cables) == 1)
            ends = cable.run if len(cable.run) < 4 else (cable.run[0], cable.run[-1])
            size = self._unknown(None, *names, f"T_{''.join(ends)}")
        if LimitName("slack", cable.name, stretch.span) in self.limits:
            size.amount = 0.0
        if LimitName("tension", cable.name, stretch.span) in self.limits:
            self._at_capacity(size, "tension")
        return size

    def _pull_on_tangent(self, size: Symbol, stretch: cables.Stretch, name: str) -> Expr:
        """Gives how far the tangent swings with an unknown."""
        parts = [self._under_cable(end) for end in stretch.ends]
        tangent = tangent_of(stretch, self.model, self.formulas, self.geometry)
        heading = tangent.heading
        self.relations += tangent.relations
        for index, place in enumerate(tangent.places):
            point, part = stretch.ends[index], parts[index]
            way = heading.reversed() if index else heading
            if part:
                push = Push(part, "cable", size, way, place, point, parts[1 - index], member=name)
                is_drum = isinstance(self.model.pulleys.get(point), Drum)
                self.pushes.append(replace(push, is_on_pin=not is_drum))
        return tangent.swing

    def _under_cable(self, point: str) -> Part | None:
        """None for a drum that is part of the ground."""
        drum = self.model.pulleys.get(point)
        if isinstance(drum, Drum) and drum.body:
            return Part("body", drum.body)
        is_held = any(support.at == point for support in self.model.supports)
        return None if isinstance(drum, Drum) and not is_held else self.part_at(point)

    def _add_wrap(self, cable: Cable, wrap: cables.Wrap, gain: Expr) -> None:
        """`gain` is what an unknown adds to the angle of wrap in the solver's model."""
        formulas, is_alone = self.formulas, len(self.formulas.variant.document.drums) == 1
        spec = formulas.variant.document.drums[wrap.at]
        if spec.turns and formulas.moves(spec.turns):
            raise Stuck
        solved = math.degrees(wrap.angle)
        degrees: Expr = Num(solved, DEGREES)
        if gain != ZERO:
            degrees = _in_degrees(simplified(total([degrees, gain]), keep_names=True))
        in_radians = times(degrees, over(PI, Num(180.0, DEGREES)))
        name = formulas.fresh(*["beta"] * is_alone, f"beta_{wrap.at}")
        angle = defined(Symbol(name, "rad"), in_radians, lead=("Angle of wrap:",))
        grip = call("exp", times(formulas.named(spec.friction.tree, "mu", f"mu_{wrap.at}"), angle))
        before, after = (self.tensions[cable.name, wrap.before + step] for step in (0, 1))
        self.belts[wrap.at] = Belt(angle, solved, before, after, grip)
        sides = [limit.side for limit in self.limits if limit[:2] == ("belt", wrap.at)]
        if wrap.drum.sliding or sides:
            is_forward = wrap.drum.sliding == "forward" if wrap.drum.sliding else sides[0] > 0
            tight, slack = (after, before) if is_forward else (before, after)
            state = "slides on" if wrap.drum.sliding else "is about to slip on"
            reason = (
                f"The cable {state} {wrap.at}. Friction resists, so ",
                tight,
                ", on the side that it moves toward, is the greater tension.",
            )
            title = f"Belt friction at {wrap.at}"
            self.relations.append(Relation(title, reason, tight, times(slack, grip)))

    def _add_spring(self, spring: Spring) -> None:
        formulas, tag = self.formulas, "".join(spring.ends)
        spec = formulas.variant.document.springs[spring.name]
        stiffness = formulas.named(spec.stiffness.tree, "k", f"k_{tag}")
        free = formulas.named(spec.length.tree, "L_0", f"L_0{tag}", unit=formulas.unit(LENGTH))
        size = self._unknown(("stretched", "compressed"), f"F_{tag}")
        size.working.append(
            say(f"Spring {joined(spring.ends)} pulls in proportion to its stretch.")
        )
        defined(size, times(stiffness, difference(self.geometry.length(*spring.ends), free)))
        self.tensions[spring.name, 0] = size
        self._pull("cable", size, spring.ends, spring.name)

    def _add_hinges(self) -> None:
        for body in self.bodies:
            for point in body.points:
                if self._hosts[point] == body.name:
                    continue
                for letter, axis in zip("xyz", axes(self.model.dimensions), strict=False):
                    names = [f"{point}_{letter}"] * (len(point) == 1) + [f"F_{point}{letter}"]
                    on = f" on {self.words[body.name]}"
                    forward, backward = senses(axis)
                    size = self._unknown((forward + on, backward + on), *names)
                    part, place = Part("body", body.name), self.geometry.place(point)
                    push = Push(part, "hinge", size, axis, place, point, self.part_at(point))
                    self.pushes += [push, push.opposite()]


def _in_degrees(angle: Expr) -> Expr:
    if isinstance(angle, Op) and angle.kind == "sum":
        return total(map(_in_degrees, angle.parts))
    return Num(angle.amount, DEGREES) if isinstance(angle, Num) else angle


def _links(model: Model, rigid: Collection[str]) -> Mapping[str, Ends]:
    """The bodies on which forces act at just two pins, and nowhere else."""
    busy = {*rigid, *(support.body for support in model.supports if support.moments)}
    busy |= {name for contact in model.contacts for name in (contact.body, contact.against)}
    busy |= {pulley.body for pulley in model.pulleys.values() if isinstance(pulley, Drum)}
    uses = Counter(point for body in model.bodies for point in body.points)
    uses.update(point for bar in model.bars for point in bar)
    uses.update(point for cable in model.cables for point in cable.run)
    uses.update(point for spring in model.springs for point in spring.ends)
    uses.update(support.at for support in model.supports)
    uses.update(contact.points[0] for contact in model.contacts if not contact.body)
    if model.is_force_system:
        return {}
    for load in model.loads:
        if isinstance(load, LineLoad):
            busy |= {cover.body for cover in bodies_loaded(model, load)}
        elif isinstance(load, Couple):
            busy.add(body_turned(model, load))
        elif load.body:
            busy.add(load.body)
        else:
            uses[load.at] += 1
    found: dict[str, Ends] = {}
    taken = set(map(frozenset, model.bars))
    for body in model.bodies:
        held = [point for point in body.points if uses[point] > 1]
        is_pair = len(held) == len({model.points[point] for point in held}) == 2
        if is_pair and body.members and body.name not in busy and frozenset(held) not in taken:
            found[body.name] = (held[0], held[1])
            taken.add(frozenset(held))
    return found
