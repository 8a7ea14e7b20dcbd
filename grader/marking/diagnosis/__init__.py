"""Names the mistake behind a wrong answer, from the problem's model alone."""

import logging
import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from grader.marking.bands import band_of
from grader.marking.diagnosis.advice import SIGN_FROM_FRICTION, advice_for
from grader.marking.diagnosis.follow_through import FollowThrough
from grader.marking.diagnosis.guessing import guesses
from grader.marking.diagnosis.mistakes import Explanation, Mistakes, opposites
from grader.problems import Question, Variant
from grader.statics.deadline import time_limit
from grader.statics.errors import OutOfTime
from grader.statics.vectors import Vector

_log = logging.getLogger(__name__)

# Processor time for credit, and again for names. A verdict never waits longer for either.
_SECONDS = 2.0
_ROUNDING_BANDS = 3


class Finding(NamedTuple):
    diagnosis: str | None = None
    advice: str = ""
    follows_through: bool = False
    sign_only: bool = False


class Diagnosis:
    """Looks into one student's numeric `answers`, of which this attempt gave the `latest`."""

    def __init__(
        self,
        variant: Variant,
        answers: Mapping[str, Vector],
        latest: Collection[str],
        relative: float | None,
    ) -> None:
        self._variant, self._answers, self._latest = variant, answers, latest
        self._relative = relative
        self._questions = {q.name: q for q in variant.questions if q.name in answers}
        self._right = {
            name: band_of(question, variant.solution.reference(name), relative)
            for name, question in self._questions.items()
        }
        self._wrong = [name for name, band in self._right.items() if not band.holds(answers[name])]

    def findings(self, with_names: bool) -> dict[str, Finding]:
        """One for each wrong answer of this attempt."""
        found = {
            name: Finding(sign_only=any(b.holds(self._answers[name]) for b in opposites(right)))
            for name, right in self._right.items()
            if name in self._wrong and name in self._latest
        }
        with suppress(OutOfTime), time_limit(_SECONDS):
            for name, finding in found.items():
                found[name] = finding._replace(follows_through=self._follows_through(name))
        if with_names:
            mistakes = Mistakes(self._variant, self._relative)
            try:
                with suppress(OutOfTime), time_limit(_SECONDS):
                    for name, finding in found.items():
                        found[name] = self._named(self._questions[name], finding, mistakes)
            except Exception:
                # No credit hangs on a name, so a fault here must not hold up the mark.
                _log.exception("Could not name a mistake in %s", self._variant.problem.title)
        return found

    @cached_property
    def _worked(self) -> dict[str, Vector]:
        """The wrong answers that are not mere guesses."""
        guessed = guesses(self._variant, self._answers, self._latest)
        return {name: self._answers[name] for name in self._wrong if name not in guessed}

    @cached_property
    def _follow_through(self) -> FollowThrough:
        return FollowThrough(self._variant, self._worked)

    def _follows_through(self, name: str) -> bool:
        if name == self._wrong[0] or name not in self._worked:
            return False
        question, right = self._questions[name], self._right[name]
        bands = (
            band_of(question, reference, self._relative)
            for reference in self._follow_through.references(name)
        )
        return any(
            band.holds(self._answers[name]) and not right.holds(band.centre) for band in bands
        )

    def _named(self, question: Question, finding: Finding, mistakes: Mistakes) -> Finding:
        answer, right = self._answers[question.name], self._right[question.name]
        tied = _best_fits(answer, mistakes.explanations(question, right))
        best = _likeliest(tied)
        codes, subjects = {each.code for each in best}, {each.subject for each in best}
        if len(codes) == 1:
            code = codes.pop()
        elif finding.follows_through:
            code, subjects = "follow_through", set()
        elif not codes and right.holds(answer, _ROUNDING_BANDS):
            code = "rounding"
        else:
            return finding
        subject = subjects.pop() if len(subjects) == 1 else ""
        advice = advice_for(code, question, subject)
        fits_friction = any(each.code == "friction_direction" for each in tied)
        if code == "sign" and (fits_friction or mistakes.asks_coefficient(question)):
            advice += f" {SIGN_FROM_FRICTION}"
        return finding._replace(diagnosis=code, advice=advice)


def _best_fits(answer: Vector, explanations: list[Explanation]) -> list[Explanation]:
    """The nearest of those that fit, and any that three significant figures cannot tell from it."""
    fitting = [each for each in explanations if each.band.holds(answer)]
    nearest = min((each.band.distance(answer) for each in fitting), default=0.0)
    blur = math.hypot(*(10 ** math.floor(math.log10(abs(x))) / 200 for x in answer if x))
    return [each for each in fitting if each.band.distance(answer) <= nearest + blur]


def _likeliest(tied: list[Explanation]) -> list[Explanation]:
    """A mistake that has a floor pulling or a rope pushing would have been noticed."""
    if len({each.code for each in tied}) > 1:
        return [each for each in tied if each.is_possible()] or tied
    return tied
