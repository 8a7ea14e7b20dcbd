"""Which points a figure shows, and the lines that join them."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from grader.figures.content.givens import Givens
from grader.figures.content.wording import is_exact, is_same
from grader.figures.plane import turn
from grader.problems.expressions import Node
from grader.problems.expressions.tree import Call, Infix, Name
from grader.problems.fields import Formula
from grader.statics.model import Body, Ends, LineLoad

# These name a part of the structure by its points, whose places they do not use.
_NAMING_QUERIES = {
    *("reaction", "reaction_moment", "pin_force", "tension"),
    *("axial", "at_capacity", "wrap_angle"),
}


class Layout:
    def __init__(self, givens: Givens) -> None:
        self.givens = givens
        self.model = model = givens.model
        hints = givens.document.figure
        self.shapes = [run for run in hints.shapes if self._knows(run)]
        self.props = [run for run in hints.members if self._knows(run)]
        self.solid: list[Ends] = [*model.bars, *(spring.ends for spring in model.springs)]
        self.solid += [ends for run in self.props for ends in pairwise(run)]
        self.solid += [ends for body in model.bodies for ends in body.members]
        for outline in [*self.shapes, *(body.outline for body in model.bodies)]:
            self.solid += pairwise([*outline, *outline[:1]])
        self.cords: list[Ends] = [ends for cable in model.cables for ends in pairwise(cable.run)]

    def _knows(self, run: tuple[str, ...]) -> bool:
        return all(name in self.model.points for name in run)

    @cached_property
    def guides(self) -> list[Ends]:
        """Lines that are no part of the structure, but that a load, a question or a hint uses."""
        document = self.givens.document
        wanted: list[Ends] = [
            e for run in document.figure.lines if self._knows(run) for e in pairwise(run)
        ]
        wanted += [(load.at, load.toward) for load in document.loads if load.at and load.toward]
        wanted += [
            ends
            for formula in self._formulas_of_places()
            for node in self.givens.parts(formula.tree)
            if (ends := self._line(node))
        ]
        wanted += self.hollows
        wanted += [
            load.ends
            for load in self.model.loads
            if isinstance(load, LineLoad) and not self.model.bodies
        ]
        drawn = {frozenset(ends) for ends in self.solid + self.cords}
        distinct = {frozenset(ends): ends for ends in wanted if ends[0] != ends[1]}
        return [ends for pair, ends in distinct.items() if pair not in drawn]

    def _line(self, node: Node) -> Ends | None:
        """From A to B, for the formula B - A."""
        is_difference = isinstance(node, Infix) and node.label == "-"
        names = [p.label for p in node.parts if isinstance(p, Name)]
        if is_difference and len(names) == 2 and all(name in self.model.points for name in names):
            return names[1], names[0]
        return None

    @cached_property
    def normal_lines(self) -> dict[str, Ends]:
        """By contact, the line that its normal follows, where no number can give the normal."""
        givens, found = self.givens, {}
        round_bodies = {body.name for body in self.model.bodies if body.centre}
        for contact in self.model.contacts:
            normal = givens.document.contacts[contact.name].normal
            if normal.word or round_bodies & {contact.body, contact.against}:
                continue
            node = givens.resolved(normal.tree)
            if isinstance(node, Call) and node.label == "unit":
                node = givens.resolved(node.parts[0])
            if (ends := self._line(node)) and givens.is_secret(node):
                found[contact.name] = ends
        return found

    @cached_property
    def hollows(self) -> list[Ends]:
        """From the point that a normal aims at to each contact as far from it, as in a bowl."""
        models = self.model, self.givens.nudged_model
        return [
            (centre, contact.points[0])
            for foot, centre in self.normal_lines.values()
            for contact in self.model.contacts
            if all(
                is_same(math.dist(model.points[centre], model.points[end]), radius)
                for radius in [math.dist(self.model.points[centre], self.model.points[foot])]
                for model in models
                for end in (foot, contact.points[0])
            )
        ]

    def _formulas_of_places(self) -> Iterator[Formula]:
        # The conditions of a choice may use points and lines that would give it away.
        yield from filter(None, (spec.value for spec in self.givens.document.ask.values()))
        for load in self.givens.document.loads:
            yield from filter(None, (load.force, load.couple, load.direction))
        yield from (self.givens.document.contacts[name].normal for name in self.normal_lines)

    @cached_property
    def measured_from(self) -> list[str]:
        """The points whose places a question or a load's direction depends on."""
        names = [name for ends in self.guides for name in ends]
        names += [load.toward for load in self.givens.document.loads if load.toward]
        names += [load.at for load in self.givens.document.loads if load.at and load.toward]
        for formula in self._formulas_of_places():
            names += self._places_in(formula.tree)
        hints = self.givens.document.figure
        names += [
            name for run in hints.dimensions + hints.angles if self._knows(run) for name in run
        ]
        return list(dict.fromkeys(names))

    def _places_in(self, node: Node) -> list[str]:
        node = self.givens.resolved(node)
        if isinstance(node, Call) and node.label in _NAMING_QUERIES:
            return []
        if isinstance(node, Name):
            return [node.label] if node.label in self.model.points else []
        return [name for part in node.parts for name in self._places_in(part)]

    @cached_property
    def loaded(self) -> list[str]:
        return [
            name
            for load in self.model.loads
            for name in (load.ends if isinstance(load, LineLoad) else [load.at])
        ]

    @cached_property
    def shown(self) -> list[str]:
        """In the file's order. A point that nothing uses or mentions only helps to place others."""
        model = self.model
        used = {name for ends in self.solid + self.cords for name in ends}
        used |= {name for body in model.bodies for name in body.points}
        used |= {name for contact in model.contacts for name in contact.points}
        used |= {support.at for support in model.supports}
        used |= {*self.loaded, *self.measured_from, *self.givens.document.figure.notes}
        return [name for name in model.points if name in used or self.givens.is_mentioned(name)]

    @cached_property
    def named(self) -> list[str]:
        """The points whose names are written. A corner or a rope's end seldom needs one."""
        model = self.model
        plain = {name for body in model.bodies for name in body.outline}
        plain |= {name for shape in self.shapes for name in shape}
        plain |= {name for contact in model.contacts for name in contact.points}
        plain |= self.hanging
        plain -= {name for body in model.bodies for ends in body.members for name in ends}
        plain -= {name for bar in model.bars for name in bar}
        plain -= {support.at for support in model.supports}
        plain -= {name for ends in [*self.normal_lines.values(), *self.hollows] for name in ends}
        if model.dimensions == 3:
            plain.clear()
        return [
            name
            for name in self.shown
            if name not in self.givens.hidden
            and (name not in plain or self.givens.is_mentioned(name))
        ]

    def is_known_by_name(self, body: Body) -> bool:
        """Whether the text tells solid bodies apart by their names."""
        solids = [other for other in self.model.bodies if not other.members]
        is_named = self.givens.is_mentioned(body.name)
        return is_named and body.name not in self.named and (len(solids) > 1 or len(body.name) <= 2)

    def called(self, body: Body) -> str:
        """A body's name as the figure shows it: its points, if it is made of members."""
        names = [name for name in body.points if name in self.named]
        is_short = body.members and len(names) > 1 and all(len(name) == 1 for name in names)
        return "".join(names) if is_short else body.name.replace("_", " ")

    @cached_property
    def edges(self) -> set[str]:
        """The contacts at which a round body meets a corner, whose normal its geometry gives."""
        round_bodies = {body.name for body in self.model.bodies if body.centre}
        return {
            contact.name
            for contact in self.model.contacts
            if contact.body in round_bodies
            and not contact.against
            and not is_exact(turn(1, complex(*contact.normal[:2])))
            and self.givens.points_in(self.givens.document.contacts[contact.name].normal.tree)
        }

    @cached_property
    def unsized(self) -> set[str]:
        """The points that belong only to bodies whose size the author hides."""
        model = self.model
        hidden = [body for body in model.bodies if body.name in self.givens.hidden]
        others = {name for body in model.bodies if body not in hidden for name in body.points}
        others |= {name for bar in model.bars for name in bar}
        return {name for body in hidden for name in body.points} - others

    @cached_property
    def hanging(self) -> set[str]:
        """The ends of cables that are tied to nothing."""
        model = self.model
        tied = {name for ends in self.solid for name in ends} | set(model.pulleys)
        tied |= {name for body in model.bodies for name in body.points}
        tied |= {name for contact in model.contacts for name in contact.points}
        tied |= {support.at for support in model.supports}
        ends = [name for cord in self.cords for name in cord]
        return {name for name in ends if ends.count(name) == 1} - tied
