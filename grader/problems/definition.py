"""A problem compiled once, so that each variant costs only evaluation and a solve."""

from grader.problems.asking import Asked, QuestionReader, queries_in
from grader.problems.building import ModelBuilder
from grader.problems.errors import ProblemError, suggestion
from grader.problems.figure_hints import check_figure_hints
from grader.problems.namespace import Namespace
from grader.problems.placeholders import placeholders_in
from grader.problems.queries import QUERIES
from grader.problems.schema import Document
from grader.problems.source import line_of
from grader.problems.structure import check_structure
from grader.problems.unknowns import read_unknowns


class Definition:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.namespace = Namespace(document)
        self.warnings = check_structure(document, self.namespace)
        check_figure_hints(document)
        self.unknowns = read_unknowns(document, self.namespace)
        self.builder = ModelBuilder(document, self.namespace.dimensions)

        reader = QuestionReader(document, self.namespace, self.unknowns)
        self.asked: dict[str, Asked] = {
            str(name): reader.read(str(name), spec) for name, spec in document.ask.items()
        }
        goals = [unknown.minimize for unknown in self.unknowns.values() if unknown.minimize]
        for formula in [*document.require, *goals]:
            reader.check(formula)
        self.require_first = [
            formula
            for formula in document.require
            if not (queries_in(formula) or self.namespace.needs_unknown(formula))
        ]
        self.require_solved = [each for each in document.require if each not in self.require_first]
        self._check_placeholders()

        calls = [call for asked in self.asked.values() for call in asked.queries]
        calls += [
            call for formula in [*self.require_solved, *goals] for call in queries_in(formula)
        ]
        queries = {call.label for call in calls}
        needs = {QUERIES[name].needs for name in queries}
        is_held = bool(document.supports or document.contacts or document.drums)
        has_kinetic = any(contact.kinetic for contact in document.contacts.values())
        self.may_slide = not self.unknowns and (has_kinetic or "slips" in queries)
        self.needs_equilibrium = bool(self.unknowns) or (is_held and "nothing" not in needs)
        self.needs_forces = "forces" in needs
        # A force system may have a resultant to minimise, and nothing to balance.
        self.needs_balance = is_held or self.needs_forces or len(goals) < len(self.unknowns)

    def _check_placeholders(self) -> None:
        document, namespace = self.document, self.namespace
        texts = [(document.text, "text"), *((hint, "hints") for hint in document.hints)]
        texts += [(spec.label or "", name) for name, spec in document.ask.items()]
        for text, place in texts:
            for name in placeholders_in(text):
                line = _line_in(text, name)
                if name not in namespace:
                    raise ProblemError(
                        f"In {place}: {{{{ {name[:40]} }}}} must name one parameter."
                        + suggestion(name, document.parameters),
                        line,
                    )
                if namespace.needs_unknown(name):
                    cause = f"In {place}: {{{{ {name} }}}} would print an unknown's value."
                    raise ProblemError(cause, line)


def _line_in(text: str, name: str) -> int | None:
    """A block of text starts on the line after its key."""
    first: int | None = line_of(text)
    if first is None or "\n" not in text:
        return first
    lines = text.split("\n")
    return first + 1 + next((i for i, line in enumerate(lines) if name in placeholders_in(line)), 0)
