"""The questions of a problem file, checked against its structure."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from grader.problems.errors import ProblemError
from grader.problems.expressions import Node, Scope
from grader.problems.expressions.kinds import Kind
from grader.problems.expressions.tree import Call, Component, Name, Prefix
from grader.problems.fields import Formula
from grader.problems.namespace import Namespace
from grader.problems.queries import QUERIES
from grader.problems.questions import QuestionKind, Tolerance
from grader.problems.schema import Document, QuestionSpec
from grader.problems.structure import formulas_in, points_of, require_known
from grader.problems.units import ANGLE, NO_UNIT, Unit
from grader.problems.unknowns import Unknown


class Single(NamedTuple):
    """A value that is one query or name, perhaps one component of it, perhaps negated."""

    node: Node
    axis: str | None
    sign: int


def queries_in(formula: Formula) -> list[Call]:
    return [
        node for node in formula.tree.walk() if isinstance(node, Call) and node.label in QUERIES
    ]


def single_of(tree: Node) -> Single | None:
    sign, axis = 1, None
    if isinstance(tree, Prefix) and tree.label == "negate":
        sign, tree = -1, tree.parts[0]
    if isinstance(tree, Component):
        axis, tree = tree.label, tree.parts[0]
    is_single = isinstance(tree, Name) or (isinstance(tree, Call) and tree.label in QUERIES)
    return Single(tree, axis, sign) if is_single else None


@dataclass(frozen=True)
class Asked:
    """One question as its author wrote it. `size_in_file` is one of its unit in the file's."""

    name: str
    spec: QuestionSpec
    kind: QuestionKind
    unit: Unit = NO_UNIT
    size: int = 0
    size_in_file: float = 1.0

    @property
    def formula(self) -> Formula | None:
        """None where there is a list of choices."""
        return self.spec.value

    @cached_property
    def formulas(self) -> list[Formula]:
        return [self.formula] if self.formula else list((self.spec.choices or {}).values())

    @cached_property
    def queries(self) -> list[Call]:
        return [call for formula in self.formulas for call in queries_in(formula)]

    @cached_property
    def single(self) -> Single | None:
        return single_of(self.formula.tree) if self.formula else None

    def tolerance(self, scope: Scope) -> Tolerance | None:
        given = self.spec.tolerance
        if given is None:
            return None
        relative, absolute = (
            it.number(scope) if it else None for it in (given.relative, given.absolute)
        )
        if not 0 <= (relative or 0) < 1 or (absolute or 0) < 0:
            raise self.error("A tolerance cannot be negative, and a relative one is less than 1.")
        return Tolerance(relative, absolute)

    def error(self, cause: str) -> ProblemError:
        return ProblemError(f"Question {self.name}: {cause}", self.spec.line)


class QuestionReader:
    def __init__(self, document: Document, namespace: Namespace, unknowns: Mapping[str, Unknown]):
        self._document, self._namespace = document, namespace
        self._nameable: dict[str, Collection[str]] = {
            "point": document.points,
            "body": document.bodies,
            "support at": document.supports,
            "contact": document.contacts,
            "drum at": document.drums,
            "cable or spring": [*document.cables, *document.springs],
            "contact or drum": [*document.contacts, *document.drums],
            "face": [name for name, contact in document.contacts.items() if contact.along],
            "unknown load": [name for name, unknown in unknowns.items() if unknown.is_load],
        }

    def read(self, name: str, spec: QuestionSpec) -> Asked:
        try:
            return self._read(name, spec)
        except ProblemError as error:
            raise ProblemError(f"Question {name}: {error.cause}", error.line or spec.line) from None

    def check(self, formula: Formula) -> None:
        """An expression in which queries are allowed."""
        self._namespace.check(formula, may_query=True)
        for call in queries_in(formula):
            self._check_query(call, formula)

    def _read(self, name: str, spec: QuestionSpec) -> Asked:
        if "=" in name or len(name) > 60:
            raise ProblemError("A question's name has at most 60 characters, and no '='.")
        if bool(spec.value) == bool(spec.choices):
            raise ProblemError("It needs either a 'value' or 'choices'.")
        for formula in filter(None, [spec.value, spec.scale, *(spec.choices or {}).values()]):
            self.check(formula)
        for formula in formulas_in(spec.tolerance) if spec.tolerance else ():
            self._check_tolerance(formula)
        if spec.choices:
            return self._choice(name, spec)
        assert spec.value
        kind = self._namespace.kind_of(spec.value)
        if kind.is_truth and spec.kind in (None, "choice"):
            return Asked(name, spec, "choice")
        if spec.kind == "choice":
            raise ProblemError("A choice needs 'choices', or a value that is true or false.")
        is_count = self._is_count(spec.value.tree, kind)
        unit = self._unit(spec, kind)
        if spec.kind == "direction" and (unit.dimension != ANGLE or kind.size):
            raise ProblemError("A direction is one angle, so it needs 'unit: deg'.")
        question_kind = spec.kind or ("count" if is_count else "number")
        return Asked(
            name, spec, question_kind, unit, kind.size, self._namespace.units.size_of(unit)
        )

    def _check_tolerance(self, formula: Formula) -> None:
        self._namespace.check(formula)
        if self._namespace.needs_unknown(formula):
            raise formula.error("A tolerance cannot depend on an unknown.")

    def _choice(self, name: str, spec: QuestionSpec) -> Asked:
        for label, condition in (spec.choices or {}).items():
            if not self._namespace.kind_of(condition).is_truth:
                raise condition.error(f"The choice '{label}' needs a condition, such as x > 0.")
        return Asked(name, spec, "choice")

    def _is_count(self, tree: Node, kind: Kind) -> bool:
        query = QUERIES.get(tree.label) if isinstance(tree, Call) else None
        return kind.is_truth or (query is not None and query.shape == "count")

    def _unit(self, spec: QuestionSpec, kind: Kind) -> Unit:
        assert spec.value
        single = single_of(spec.value.tree)
        if spec.unit:
            if single and kind.dimension not in (None, spec.unit.dimension):
                natural = self._namespace.natural_unit(kind)
                if isinstance(single.node, Call) and natural:
                    raise ProblemError(
                        f"Its value is in {natural.symbol or 'no unit'}, which cannot be shown in "
                        f"'{spec.unit.symbol or 'none'}'."
                    )
            return spec.unit
        if single and single.node.label in ("least", "greatest") and single.node.parts:
            return self._namespace.unit_of(single.node.parts[0].label)
        if single and isinstance(single.node, Name) and single.node.label in self._namespace:
            return self._namespace.unit_of(single.node.label)
        unit = NO_UNIT if spec.kind == "count" else self._namespace.natural_unit(kind)
        if unit is None:
            raise ProblemError(
                "Its unit does not follow from its value. Write {value: …, unit: …}, with "
                "'unit: none' for a pure number."
            )
        return unit

    def _check_query(self, call: Call, formula: Formula) -> None:
        query = QUERIES[call.label]
        most = len(query.arguments)
        if not most - query.last_is_optional <= len(call.parts) <= most:
            nouns = [noun.removesuffix(" at") for noun in query.arguments]
            forms = [nouns[:-1], nouns] if query.last_is_optional else [nouns]
            ways = " or ".join(f"{call.label}({', '.join(form)})" for form in forms)
            raise formula.error(f"Write {ways}.")
        if query.is_plane_only and self._namespace.dimensions == 3:
            raise formula.error(f"{call.label}() is for problems in the plane.")
        for index, (noun, part) in enumerate(zip(query.arguments, call.parts, strict=False)):
            if not query.is_value(index):
                require_known(str(part), self._nameable[noun], noun, formula.line)
                continue
            size = self._namespace.dimensions if noun == "position" else 0
            if self._namespace.kind_of_tree(part).size != size:
                raise formula.error(f"'{part}' must be a {noun}.")
        self._check_belonging(call.label, [part.label for part in call.parts], formula)

    def _check_belonging(self, query: str, names: list[Any], formula: Formula) -> None:
        document = self._document
        if query == "pin_force" and names[0] not in points_of(document.bodies[names[1]]):
            raise formula.error(f"{names[0]} is not a point of {names[1]}.")
        if query == "tension" and (run := document.cables.get(names[0])):
            if len(names) == 1 and any(point in document.drums for point in run[1:-1]):
                raise formula.error(
                    f"The tension changes across a drum. Name a point of the span that you mean, "
                    f"as in tension({names[0]}, {run[0]})."
                )
            if len(names) == 2 and names[1] not in run:
                raise formula.error(f"{names[1]} is not a point of {names[0]}.")
