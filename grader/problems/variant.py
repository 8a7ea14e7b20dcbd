"""One student's copy of a problem."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from grader.problems.asking import Asked
from grader.problems.definition import Definition
from grader.problems.errors import naming_source
from grader.problems.expressions import Scope, Value
from grader.problems.expressions.values import multiply
from grader.problems.fields import Formula
from grader.problems.forms import Form
from grader.problems.labels import question_for
from grader.problems.parameters import Exact, plain, written
from grader.problems.placeholders import fill, show_value
from grader.problems.questions import YES_OR_NO, Answer, Question, Reference
from grader.problems.schema import Document
from grader.problems.solution import Solution
from grader.problems.solving import Setting, Values
from grader.problems.units import Unit
from grader.statics.model import Model

if TYPE_CHECKING:
    from grader.problems.problem import Problem


class Variant:
    """`exact` holds what was drawn or set, in each parameter's own unit. Solving waits for need."""

    def __init__(
        self,
        problem: "Problem",
        form: Form,
        asked: tuple[str, ...],
        exact: Mapping[str, Exact],
        scope: Scope | None = None,
    ) -> None:
        self.problem, self.form, self.asked_names, self.exact = problem, form, asked, exact
        self.definition: Definition = problem.definition(form)
        self._namespace = self.definition.namespace
        self.units = self._namespace.units
        self.unknowns = self.definition.unknowns
        self.scope = scope or self.rescoped()
        self._setting = Setting(self.definition, self.scope, asked)

    @property
    def drawn(self) -> dict[str, Any]:
        """All that was drawn, fit for JSON. `Problem.restore` gives this variant back from it."""
        return {
            "parameters": {str(name): written(value) for name, value in self.exact.items()},
            "points": dict(self.form.points),
            "mirrored": self.form.mirrored,
            "ask": list(self.asked_names),
        }

    @cached_property
    def document(self) -> Document:
        document = self.definition.document
        asked = {name: spec for name, spec in document.ask.items() if name in self.asked_names}
        return document.model_copy(update={"ask": asked})

    @cached_property
    def parameters(self) -> dict[str, Any]:
        """Those that need no unknown, each in its own unit. Drawn ones are exact decimals."""
        names = [name for name in self.document.parameters if name in self.scope.values]
        return {
            str(name): self.exact[name] if name in self.exact else self._in_own_unit(name)
            for name in names
        }

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        with naming_source(self.problem.source):
            return tuple(question_for(self.asked(name), self) for name in self.asked_names)

    @property
    def text(self) -> str:
        """The statement as Markdown, with this variant's numbers."""
        return fill(self.document.text, self.show)

    def asked(self, name: str) -> Asked:
        return self.definition.asked[name]

    def unit_of(self, name: str) -> Unit:
        return self._namespace.unit_of(name)

    def show(self, name: str) -> str:
        return show_value(self._in_own_unit(name), self.unit_of(name))

    def depends_on(self, what: Formula | str) -> frozenset[str]:
        """The drawn parameters and unknowns behind an expression or a name."""
        namespace = self._namespace
        return namespace.sources[what] if isinstance(what, str) else namespace.sources_of(what)

    def neutral_unknowns(self) -> dict[str, float]:
        return {name: unknown.neutral(self.scope) for name, unknown in self.unknowns.items()}

    @cached_property
    def neutral_model(self) -> Model:
        return self.model_at(self.neutral_unknowns())

    def model_at(self, unknowns: Values | None = None) -> Model:
        """In the file's units, without solving. Unknowns that are not given are neutral."""
        if unknowns is None:
            return self.neutral_model
        with naming_source(self.problem.source):
            return self._setting.model_at({**self.neutral_unknowns(), **unknowns})

    def evaluate(self, formula: Formula, unknowns: Values | None = None) -> Value:
        """An expression with no query in it."""
        return formula.value(
            self._setting.scope_at({**self.neutral_unknowns(), **(unknowns or {})})
        )

    @cached_property
    def solution(self) -> Solution:
        with naming_source(self.problem.source):
            return Solution(self._setting)

    def solve(
        self,
        alter: Callable[[Model], Model] | None = None,
        gravity: float | None = None,
        degree: float | None = None,
    ) -> Solution:
        """Solve afresh with a mistake: an altered model, or another `gravity` or `degree`."""
        scope = self.scope
        if gravity or degree:
            scope = self.rescoped(Scope({}, gravity or scope.gravity, degree or scope.degree))
        return Solution(replace(self._setting, scope=scope, alter=alter))

    def rescoped(self, habits: Scope | None = None) -> Scope:
        """The names worked out afresh, with the gravity, degree and drawn values of `habits`."""
        misread = habits.values if habits else {}

        def given(name: str, _: Scope) -> Value | None:
            if name not in self.exact:
                return None
            return misread.get(name, plain(self.exact[name], self._namespace.sizes[name]))

        return self._namespace.scope(given, habits)

    def references(self) -> dict[str, Reference]:
        with naming_source(self.problem.source):
            return self.solution.references()

    def answers(self) -> dict[str, Answer]:
        """Each in its question's unit. A vector is a list, and yes or no is True or False."""
        return {name: self._answer(name, found) for name, found in self.references().items()}

    def _answer(self, name: str, reference: Reference) -> Answer:
        value = reference.value
        if not isinstance(value, frozenset):
            return list(value) if isinstance(value, tuple) else value
        spec = self.asked(name).spec
        if not spec.choices:
            return YES_OR_NO[0] in value
        right = [str(choice) for choice in spec.choices if choice in value]
        return right if spec.several else right[0]

    def _in_own_unit(self, name: str) -> Value:
        if name in self.exact:
            return plain(self.exact[name])
        return multiply(self.scope.values[name], 1 / self._namespace.sizes[name])
