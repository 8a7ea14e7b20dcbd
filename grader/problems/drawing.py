"""Draws variants until one meets `require`, can be solved, and is fair."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from random import Random
from typing import TYPE_CHECKING

from grader.problems.errors import ProblemError
from grader.problems.expressions import Scope, Value
from grader.problems.fairness import Fairness, is_zero
from grader.problems.forms import Form
from grader.problems.parameters import Exact, plain
from grader.problems.solution import SECONDS
from grader.problems.variant import Variant
from grader.statics.deadline import check_time, time_limit
from grader.statics.errors import OutOfTime

if TYPE_CHECKING:
    from grader.problems.problem import Problem

_MOST_DRAWS = 20_000
_MOST_SOLVES = 400
# Keeping a form for a while stops the easy forms from crowding out the others.
_SOLVES_FOR_A_FORM = 20
_PROBES = 3


class Draw:
    """One search for a variant. `refusals` counts the draws that it turned down, by reason."""

    def __init__(
        self,
        problem: "Problem",
        seed: int | None,
        given: Mapping[str, Exact],
        given_form: Mapping[str, object],
    ) -> None:
        self._problem, self._given, self._given_form = problem, given, given_form
        self._generator = Random(seed or 0)
        # Values set with no seed, as an example sets them, refer to the problem as it is written.
        self._varies_form = seed is not None or not (given or given_form)
        self.refusals: Counter[str] = Counter()
        self._errors: dict[str, ProblemError] = {}
        self._unfair: Variant | None = None

    def variant(self) -> Variant:
        form, asked = self._form()
        drawn = self._problem.definition(form).namespace.drawn
        has_numbers = any(
            each.count != 1 for name, each in drawn.items() if name not in self._given
        )
        has_forms = self._varies_form and self._problem.variation.is_drawn and not self._given
        if not (has_numbers or has_forms):
            return self._candidate(form, asked)
        with suppress(OutOfTime), time_limit(SECONDS):
            if found := self._search(form, asked):
                return found
        if self._unfair and (self._given or not has_numbers):
            return self._unfair
        raise self._failure()

    def _search(self, form: Form, asked: tuple[str, ...]) -> Variant | None:
        solves = 0
        for draws in range(1, _MOST_DRAWS + 1):
            check_time()
            self._problem.definition(form)
            try:
                variant = self._candidate(form, asked)
                reason = self._unmet(variant, solved=False)
                if reason is None:
                    solves += 1
                    reason = self._unmet(variant, solved=True) or self._unfairness(variant)
            except ProblemError as error:
                solves += 1
                reason = error.cause
                self._errors.setdefault(reason, error)
            if reason is None:
                return variant
            self.refusals[reason] += 1
            if solves >= _MOST_SOLVES:
                break
            if (solves and solves % _SOLVES_FOR_A_FORM == 0) or draws % 500 == 0:
                form, asked = self._form()
        return None

    def _form(self) -> tuple[Form, tuple[str, ...]]:
        generator = self._generator if self._varies_form else None
        variation = self._problem.variation
        return variation.form(generator, self._given_form), variation.questions(generator)

    def _candidate(self, form: Form, asked: tuple[str, ...]) -> Variant:
        namespace = self._problem.definition(form).namespace
        exact = dict(self._given)

        def drawn(name: str, scope: Scope) -> Value | None:
            if name in namespace.drawn:
                # Drawn even when it is set, so that setting one value leaves the others alone.
                exact.setdefault(name, namespace.drawn[name].draw(self._generator, scope))
            return plain(exact[name], namespace.sizes[name]) if name in exact else None

        return Variant(self._problem, form, asked, exact, namespace.scope(drawn))

    def _unmet(self, variant: Variant, solved: bool) -> str | None:
        definition = variant.definition
        for formula in definition.require_solved if solved else definition.require_first:
            if self._given and not solved and variant.depends_on(formula) <= self._given.keys():
                continue
            if not (
                variant.solution.evaluate(formula) if solved else formula.number(variant.scope)
            ):
                reason = f"'require: {formula.tree}' is not met"
                self._errors.setdefault(reason, ProblemError(reason, formula.line))
                return reason
        return None

    def _unfairness(self, variant: Variant) -> str | None:
        complaint = Fairness(
            variant.solution,
            lambda: _nudged(variant).solution,
            lambda name: name in self._always_zero(variant.form),
        ).complaint()
        if complaint and self._unfair is None:
            self._unfair = variant
        return complaint

    def _always_zero(self, form: Form) -> frozenset[str]:
        """The answers that are zero in a few fixed draws. It saves a nudge on every later draw."""
        known = self._problem.always_zero
        if form not in known:
            probe = Draw(self._problem, 0, {}, {})
            names = self._problem.variation.questions(None)
            zeros: list[set[str]] = []
            for _ in range(5 * _PROBES):
                with suppress(ProblemError):
                    references = _nudged(probe._candidate(form, names)).references()
                    zeros.append({name for name in names if is_zero(references[name])})
                if len(zeros) == _PROBES:
                    break
            known[form] = frozenset(set.intersection(*zeros) if len(zeros) == _PROBES else ())
        return known[form]

    def _failure(self) -> ProblemError:
        if not self.refusals:
            return ProblemError(f"Drawing a variant takes more than {SECONDS:g} seconds.")
        reason, count = self.refusals.most_common(1)[0]
        tried = self.refusals.total()
        error = self._errors.get(reason)
        if error and not reason.startswith("'require"):
            return ProblemError(f"{reason} (None of {tried:,} draws gave a variant.)", error.line)
        return ProblemError(
            f"None of {tried:,} draws gave a fair variant: in {count:,} of them {reason}. "
            "Change the ranges of the parameters, or what is required.",
            error.line if error else None,
        )


def _nudged(variant: Variant) -> Variant:
    """The same variant with each drawn measure moved a little, and each by its own share."""
    namespace = variant.definition.namespace
    generator = Random(0)

    def moved(name: str, value: Decimal) -> Decimal:
        is_switch = not namespace.unit_of(name).symbol and value == value.to_integral_value()
        if is_switch or name not in namespace.drawn or namespace.drawn[name].count == 1:
            return value
        return value * Decimal(f"{1 + 0.002 * (0.1 + generator.random()):.6f}")

    exact: dict[str, Exact] = {
        name: tuple(moved(name, it) for it in value)
        if isinstance(value, tuple)
        else moved(name, value)
        for name, value in variant.exact.items()
    }
    return Variant(variant.problem, variant.form, variant.asked_names, exact)
