"""The label, sense and sign convention that follow from what a question asks."""

import re
from fractions import Fraction
from typing import TYPE_CHECKING

from grader.problems.asking import Asked, Single, single_of
from grader.problems.expressions import Node
from grader.problems.expressions.tree import Call, Name
from grader.problems.fields import Formula
from grader.problems.placeholders import fill, show_value, tex_symbol
from grader.problems.queries import QUERIES
from grader.problems.questions import OPPOSITE_SENSE, YES_OR_NO, Question, Sense
from grader.statics import vectors
from grader.statics.model import Model

if TYPE_CHECKING:
    from grader.problems.variant import Variant

_CONVENTIONS: dict[Sense, str] = {
    "tension": "Tension is positive.",
    "compression": "Compression is positive.",
    "right": "Right is positive.",
    "left": "Left is positive.",
    "up": "Up is positive.",
    "down": "Down is positive.",
    "ccw": "Counterclockwise is positive.",
    "cw": "Clockwise is positive.",
    "sagging": "Sagging, which stretches the underside, is positive.",
    "hogging": "Hogging, which stretches the top, is positive.",
}
_TITLES = {
    "reaction": "reaction at {0}",
    "reaction_moment": "reaction moment at {0}",
    "resultant": "resultant force",
    "x_intercept": "value of $x$ where the resultant crosses the $x$ axis",
    "y_intercept": "value of $y$ where the resultant crosses the $y$ axis",
    "pitch": "pitch of the wrench",
    "axis_point": "point of the resultant's axis nearest the origin",
    "wrap_angle": "angle of wrap on {0}",
    "indeterminacy": "degree of static indeterminacy",
    "internal_indeterminacy": "degree of internal indeterminacy",
    "mechanisms": "number of free motions",
    "peak_shear": "shear force of greatest magnitude in {way}",
    "peak_bending": "bending moment of greatest magnitude in {way}",
    "peak_position": "distance from {0} to the greatest bending moment in {way}",
    "zero_shear": "distance from {0} to where the shear in {way} first changes sign",
    "at_capacity": "is {way} at its capacity?",
}
_AT_SECTION = {"axial": "axial force", "shear": "shear force", "bending": "bending moment"}
_ORDINALS = {1: "first", 2: "second", 3: "third", 4: "fourth"}
_TURNING = ("moment", "reaction_moment")
_NAMED_BY_DIRECTION = ("reaction", "pin_force")
_NATURAL_SENSE: dict[str | None, Sense] = {
    "x": "right",
    "y": "up",
    "x_intercept": "right",
    "y_intercept": "up",
    "axial": "tension",
    "tension": "tension",
    "moment": "ccw",
    "reaction_moment": "ccw",
}


def joined(points: tuple[str, ...] | list[str]) -> str:
    """ABC, or L1–L2 where the names are longer."""
    return ("" if all(len(point) == 1 for point in points) else "–").join(points)


def question_for(asked: Asked, variant: "Variant") -> Question:
    spec, words = asked.spec, _Wording(variant)
    sense, convention = words.sign(asked) if asked.kind == "number" else (None, "")
    if sense and spec.sense == OPPOSITE_SENSE[sense]:
        # A student who answered with the right sense would be marked wrong.
        raise asked.error(
            f"Its value is positive for '{sense}', but its sense is '{spec.sense}'. Reverse the "
            "sign of the value, or leave out 'sense'."
        )
    if spec.sense:
        sense, convention = spec.sense, _CONVENTIONS[spec.sense]
    if asked.kind == "direction" and not spec.label:
        convention = "Counterclockwise from the +x axis."
    choices = tuple(map(str, spec.choices or YES_OR_NO)) if asked.kind == "choice" else ()
    return Question(
        name=asked.name,
        label=fill(spec.label, variant.show) if spec.label else words.label(asked),
        unit=asked.unit,
        kind=asked.kind,
        size=asked.size,
        choices=choices,
        several=spec.several,
        sense=None if asked.size else sense,
        convention=convention if spec.convention is None else spec.convention,
        points=Fraction(spec.points or 1),
        tolerance=asked.tolerance(variant.scope),
    )


def _symbol(name: str) -> str:
    tex = tex_symbol(name)
    return f"${tex}$" if tex else re.sub(r"([^\w ])", r"\\\1", name.replace("_", " "))


class _Wording:
    def __init__(self, variant: "Variant") -> None:
        self._variant = variant

    @property
    def _model(self) -> Model:
        """Built only for the words that need it, since marking reads every question."""
        return self._variant.neutral_model

    @property
    def _dimensions(self) -> int:
        return self._variant.definition.namespace.dimensions

    def label(self, asked: Asked) -> str:
        tree = asked.formula.tree if asked.formula else None
        single, prefix = asked.single, ""
        if isinstance(tree, Call) and tree.label in ("norm", "abs"):
            single, prefix = single_of(tree.parts[0]), "magnitude of the "
        if single is None:
            return _symbol(asked.name)
        if isinstance(single.node, Name):
            return self._named(asked, single)
        title = self._title(single.node)
        if single.axis and self._dimensions == 2:
            part = "" if single.node.label in _NAMED_BY_DIRECTION else " component of the"
            title = f"{'horizontal' if single.axis == 'x' else 'vertical'}{part} {title}"
        elif single.axis:
            title = f"${single.axis}$ component of the {title}"
        title = prefix + title
        return title[0].upper() + title[1:]

    def sign(self, asked: Asked) -> tuple[Sense | None, str]:
        single, in_space = asked.single, self._dimensions == 3
        query = single.node.label if single and isinstance(single.node, Call) else None
        if asked.size == 3 and query in _TURNING:
            return None, "Components along x, y and z, by the right-hand rule."
        if asked.size:
            plane = "Components to the right (x) and up (y)."
            return None, "Components along x, y and z." if asked.size == 3 else plane
        if single is None or not (query or single.axis):
            return None, ""
        if single.axis == "z" or (single.axis and in_space and query in _TURNING):
            return None, f"Positive along {'+' if single.sign > 0 else '−'}{single.axis}."
        if query in ("shear", "peak_shear"):
            return None, self._shear_sign(single)
        if query in ("bending", "peak_bending"):
            return self._bending_sign(single)
        if query == "pitch":
            return None, "The couple divided by the force: positive when they point the same way."
        sense = _NATURAL_SENSE.get(single.axis or query)
        if sense is None:
            return None, ""
        sense = sense if single.sign > 0 else OPPOSITE_SENSE[sense]
        if single.axis and in_space:
            return sense, f"Positive along {'+' if single.sign > 0 else '−'}{single.axis}."
        return sense, _CONVENTIONS[sense]

    def _run_and_rise(self, single: Single) -> tuple[float, float]:
        """Of the member that is cut. The run of an upright one is exactly zero."""
        start, end = (self._model.points[part.label] for part in single.node.parts[:2])
        run, rise = vectors.scale(vectors.subtract(end, start), single.sign)[:2]
        return (run if abs(run) > 1e-9 * abs(rise) else 0), rise

    def _shear_sign(self, single: Single) -> str:
        is_clockwise = single.sign > 0
        if self._run_and_rise(single)[0]:
            push = f"{'up' if is_clockwise else 'down'} on the piece's left end"
        else:
            push = f"to the {'right' if is_clockwise else 'left'} on the piece's top end"
        turning = "clockwise" if is_clockwise else "counterclockwise"
        return f"Positive shear turns a short piece {turning}, pushing {push}."

    def _bending_sign(self, single: Single) -> tuple[Sense | None, str]:
        run, rise = self._run_and_rise(single)
        if not run:
            return None, f"Positive bending stretches the {'right' if rise > 0 else 'left'} face."
        sense: Sense = "sagging" if run > 0 else "hogging"
        return sense, _CONVENTIONS[sense]

    def _named(self, asked: Asked, single: Single) -> str:
        unknown = self._variant.unknowns.get(single.node.label)
        if unknown is None or single.axis:
            return _symbol(asked.name)
        return f"{(unknown.seek or '').capitalize()} {_symbol(unknown.name)}".strip()

    def _title(self, call: Node) -> str:
        query, names = call.label, [str(part) for part in call.parts]
        way = joined(names[:2])
        if query in _TITLES:
            return _TITLES[query].format(*names, way=way)
        if query in _AT_SECTION:
            if len(names) == 2:
                return f"force in {way}"
            return f"{_AT_SECTION[query]} in {way}{self._section(call)}"
        if query == "contraflexure":
            nth = _ORDINALS.get(
                round(self._number(call.parts[2]) or 0) if names[2:] else 1, "given"
            )
            return f"distance from {names[0]} to the {nth} point of contraflexure in {way}"
        if query == "moment":
            is_point = isinstance(call.parts[0], Name)
            return f"moment of the loads about {names[0] if is_point else 'the given point'}"
        if query == "pin_force":
            return f"force on {self._body(names[1])} from pin {names[0]}"
        if query == "can_turn":
            return f"is {self._body(names[0])} free to turn?"
        if query == "tension":
            return self._tension(*names)
        if query in ("least", "greatest"):
            return f"{query} {_symbol(names[0])} for equilibrium"
        return self._at_contact(query, names[0])

    def _number(self, tree: Node) -> float | None:
        """None where it depends on the solution."""
        formula = Formula(tree)
        is_solved = any(isinstance(node, Call) and node.label in QUERIES for node in tree.walk())
        if is_solved or self._variant.depends_on(formula) & self._variant.unknowns.keys():
            return None
        return formula.number(self._variant.scope)

    def _section(self, call: Node) -> str:
        first, second = call.parts[0].label, call.parts[1].label
        distance, points = self._number(call.parts[2]), self._model.points
        if distance is None:
            return " at the given section"
        length = vectors.distance(points[first], points[second])
        near = 1e-6 * self._model.length_scale
        if abs(distance) <= near:
            return f", just past {first}"
        if distance >= length - near:
            return f", just short of {second}"
        along = vectors.subtract(points[second], points[first])
        place = vectors.add(points[first], vectors.scale(along, distance / (length or 1)))
        for name, position in points.items():
            if vectors.distance(position, place) <= near:
                return f" at {name}"
        return f", {show_value(distance, self._variant.units.length)} from {first}"

    def _body(self, name: str) -> str:
        body = next(body for body in self._model.bodies if body.name == name)
        ends = list(dict.fromkeys(point for member in body.members for point in member))
        return f"member {joined(ends)}" if ends else f"the {name.replace('_', ' ')}"

    def _tension(self, name: str, near: str | None = None) -> str:
        for spring in self._model.springs:
            if spring.name == name:
                return f"force in spring {joined(spring.ends)}"
        run = next(cable.run for cable in self._model.cables if cable.name == name)
        return f"tension in the cable at {near}" if near else f"tension in cable {joined(run)}"

    def _at_contact(self, query: str, name: str) -> str:
        contact = next((each for each in self._model.contacts if each.name == name), None)
        if contact is None:
            return f"does the cable slip on {name}?"
        place = f"{'along' if contact.points[1:] else 'at'} {joined(contact.points)}"
        if sum(other.points == contact.points for other in self._model.contacts) > 1:
            place += f" ({name.replace('_', ' ')})"
        asks = {"slips": "does it slip {}?", "tips": "does it tip {}?"}
        asks["friction_force"] = "friction force {}"
        return asks.get(query, f"{query} force {{}}").format(place)
