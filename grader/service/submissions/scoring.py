"""What marked answers are worth. Plain functions of plain values, in exact arithmetic."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import lru_cache
from typing import Protocol

from grader.service.assignments.terms import FULL, NOTHING, Terms
from grader.service.exact import sum_of_products


class Judged(Protocol):
    """What scoring needs to know of a mark."""

    @property
    def position(self) -> int: ...
    @property
    def verdict(self) -> str: ...
    @property
    def is_choice(self) -> bool: ...
    @property
    def sign_only(self) -> bool: ...
    @property
    def follows_through(self) -> bool: ...


@dataclass(frozen=True)
class Attempt:
    submitted_at: datetime
    variant_id: int
    shares: tuple[Fraction, ...]  # each question's part of the problem
    marks: Sequence[Judged]


@dataclass(frozen=True)
class ProblemScore:
    """Each tuple has one entry for each question."""

    shares: tuple[Fraction, ...]
    best: tuple[Fraction, ...]  # the best credit, from 0 to 1, whenever it was gained
    kept: tuple[Fraction, ...]  # the same, less what lateness took

    @property
    def earned(self) -> Fraction:
        """The part of the problem's points."""
        return sum_of_products(zip(self.shares, self.kept, strict=True))

    @property
    def parts(self) -> list[Fraction]:
        """What each question adds to `earned`."""
        return [kept and share * kept for share, kept in zip(self.shares, self.kept, strict=True)]

    @property
    def is_late(self) -> bool:
        return self.kept != self.best


def write_shares(points: Sequence[Fraction]) -> str:
    total = sum(points)
    return " ".join(str(each / total if total else Fraction(1, len(points))) for each in points)


@lru_cache(maxsize=1024)
def read_shares(text: str) -> tuple[Fraction, ...]:
    return tuple(map(Fraction, text.split()))


def credit_for(mark: Judged, terms: Terms) -> Fraction:
    if mark.verdict == "correct":
        return FULL
    return max(
        terms.sign_credit if mark.sign_only else NOTHING,
        terms.follow_through_credit if mark.follows_through else NOTHING,
    )


def score_problem(attempts: Iterable[Attempt], terms: Terms) -> ProblemScore | None:
    """None where nothing has been marked.

    Credit carries from one variant to the next, question by question. Where an edit changed the
    questions themselves they cannot be matched, and the better of the two results stands.
    """
    by_questions: dict[tuple[Fraction, ...], list[Attempt]] = {}
    for attempt in attempts:
        by_questions.setdefault(attempt.shares, []).append(attempt)
    scores = [score_questions(shares, alike, terms) for shares, alike in by_questions.items()]
    return max(scores, key=lambda score: score.earned, default=None)


def score_questions(
    shares: tuple[Fraction, ...], attempts: Iterable[Attempt], terms: Terms
) -> ProblemScore:
    best, kept = [NOTHING] * len(shares), [NOTHING] * len(shares)
    chosen: set[tuple[int, int]] = set()
    for attempt in sorted(attempts, key=lambda attempt: attempt.submitted_at):
        rate = terms.credit_at(attempt.submitted_at)
        for mark in attempt.marks:
            if uses_up_question(mark, terms):
                if (attempt.variant_id, mark.position) in chosen:
                    continue
                chosen.add((attempt.variant_id, mark.position))
            credit, before = credit_for(mark, terms), best[mark.position]
            if before is NOTHING and rate is FULL:  # the usual case, which needs no arithmetic
                best[mark.position] = kept[mark.position] = credit
            elif credit > before:
                best[mark.position] = credit
                kept[mark.position] += (credit - before) * rate
    return ProblemScore(shares, tuple(best), tuple(kept))


def uses_up_question(mark: Judged, terms: Terms) -> bool:
    """Otherwise a student could try each option of a choice in turn."""
    return mark.is_choice and mark.verdict != "invalid" and not terms.choices_can_be_retried


def points_that_count(
    earned: Fraction | None, *, override: Fraction | None, is_excused: bool, is_missing: bool
) -> Fraction | None:
    """`is_missing` says that work which is not started now counts as zero."""
    if is_excused:
        return None
    if override is not None:
        return override
    return NOTHING if earned is None and is_missing else earned
