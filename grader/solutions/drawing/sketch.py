"""What a step's free-body diagram must show, noted as the step is worked and drawn only later."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from grader.figures.plane import Box
from grader.figures.view import View
from grader.solutions.algebra.expressions import Symbol
from grader.solutions.mechanics.balances import Balance
from grader.solutions.mechanics.forces import FreeBody, Push
from grader.solutions.mechanics.geometry import Place
from grader.solutions.mechanics.structure import Structure
from grader.statics.model import Body, Model
from grader.statics.system import WHOLE, Part


class Sketch:
    """Remembers what is known as the step begins. `members` stand in for a body that is cut."""

    def __init__(
        self,
        structure: Structure,
        body: FreeBody,
        title: str,
        members: Sequence[tuple[Place, Place]] = (),
    ) -> None:
        self.structure, self.body, self.title, self.members = structure, body, title, members
        self.pushes = [push for push in body.pushes if push.size.amount != 0 or push.kind != "bar"]
        self.amounts = {push.size: push.size.amount for push in self.pushes}
        self.centres: dict[Place, str] = {}
        self.distances: list[tuple[Place, Place, Symbol]] = []
        for touch in structure.contacts.touches.values():
            for push in self.pushes:
                if touch.offset and push.size in touch.normals:
                    corner = structure.geometry.place(touch.contact.points[0])
                    self.distances.append((corner, push.place, touch.offset))

    def note(self, balance: Balance, centre: str) -> None:
        if balance.centre:
            self.centres[balance.centre] = centre

    def face_of(self, push: Push) -> tuple[str, ...]:
        """The corners of the face that a friction force lies along, if it does."""
        touch = self.structure.contacts.touches.get(push.member)
        return touch.contact.points if touch and push.kind == "friction" and touch.offset else ()

    def _holds(self, *points: str) -> bool:
        return not self.members and all(
            self.structure.part_at(p) in self.body.parts for p in points
        )

    def _has(self, body: Body) -> bool:
        if body.name in self.structure.links:
            return self._holds(*self.structure.links[body.name])
        return not self.members and not self.body.parts.isdisjoint({Part("body", body.name), WHOLE})

    @cached_property
    def model(self) -> Model:
        """Only what the free body holds, where this step's working puts it."""
        model, place = self.structure.model, self.structure.geometry.place
        pulled = {push.point for push in self.body.pushes if push.kind == "cable"}
        return replace(
            model,
            points={name: place(name).at for name in model.points},
            bars=tuple(ends for ends in model.bars if self._holds(*ends)),
            bodies=tuple(filter(self._has, model.bodies)),
            springs=tuple(spring for spring in model.springs if self._holds(*spring.ends)),
            pulleys={
                at: each for at, each in model.pulleys.items() if self._holds(at) or at in pulled
            },
            cables=(),
            supports=(),
            contacts=(),
            loads=(),
        )

    @cached_property
    def named(self) -> list[str]:
        model = self.model
        of_bodies = {point for body in self.structure.model.bodies for point in body.points}
        names = {each.name for each in self.body.parts if each.kind == "pin"}
        names |= {point for body in model.bodies for ends in body.members for point in ends}
        names |= {point for ends in model.bars for point in ends} | model.pulleys.keys()
        names |= {push.place.name for push in self.body.pushes if not self.face_of(push)}
        names |= {end.name for ends in self.members for end in ends} & of_bodies
        names |= {place.name for place in self._marked}
        return [name for name in model.points if name in names]

    @property
    def props(self) -> Sequence[Sequence[str]]:
        """The members that an author has drawn for a force system to act on."""
        hints = self.structure.formulas.variant.document.figure
        return hints.members if WHOLE in self.body.parts else ()

    @property
    def shapes(self) -> Sequence[Sequence[str]]:
        hints = self.structure.formulas.variant.document.figure
        return hints.shapes if WHOLE in self.body.parts else ()

    @property
    def _marked(self) -> list[Place]:
        places = [*self.centres, *(start for start, _, _ in self.distances if self.centres)]
        return places + [end for push in self.pushes if push.spread for end in push.spread[:2]]

    @cached_property
    def view(self) -> View:
        model, whole = self.model, self.structure.model
        if model.dimensions == 3:
            view = View.of(whole, up=self.structure.formulas.variant.document.figure.up)
            box = Box.around(map(view.at, whole.points.values()), 1)
            return replace(view, scale=view.scale * min(1, 250 / box.width, 220 / box.height))
        places = [*self._marked, *(end for ends in self.members for end in ends)]
        extra = {f" {index}": place.at for index, place in enumerate(places)}
        names = [*self.named, *(point for body in model.bodies for point in body.points), *extra]
        names += [point for run in (*self.props, *self.shapes) for point in run]
        padded = replace(model, points={**model.points, **extra})
        is_solid = not (model.bars or self.members or any(body.members for body in model.bodies))
        if self.body.kind == "joint" or (is_solid and model.bodies):
            size = 70 if self.body.kind == "joint" else 150 if len(model.bodies) == 1 else 190
            return View.of(padded, names, width=size, height=size)
        view = View.of(padded, names, width=250, height=170)
        return replace(view, scale=min(view.scale, 1.6 * View.of(whole).scale))

    def at(self, place: Place) -> complex:
        return self.view.at(place.at)
