"""Decides what becomes of a student's work, given each variant's proposal. It solves nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from grader.service.assignments.terms import NOTHING, Terms
from grader.service.bank.models import ProblemVersion
from grader.service.regrades.remarking import Judgement, Marks, Proposal, stored_marks
from grader.service.regrades.versions import target_of
from grader.service.submissions.models import IssuedVariant, Work
from grader.service.submissions.scoring import Attempt, credit_for, read_shares, score_problem


@dataclass(frozen=True)
class VariantPlan:
    issued: IssuedVariant
    version_id: int
    shares: str
    stored: Marks
    marks: Marks

    @property
    def changed(self) -> Marks:
        return {key: marks for key, marks in self.marks.items() if marks != self.stored[key]}

    @property
    def is_idle(self) -> bool:
        same = (self.issued.version_id, self.issued.shares, self.stored)
        return (self.version_id, self.shares, self.marks) == same

    @property
    def changed_answers(self) -> int:
        """Those judged otherwise, leaving aside the name of the mistake."""

        def judged(marks: list[Judgement]) -> set[Judgement]:
            return {mark.unnamed._replace(position=0) for mark in marks}

        return sum(
            len({mark.question for mark in judged(marks) ^ judged(self.stored[key])})
            for key, marks in self.changed.items()
        )


@dataclass(frozen=True)
class WorkPlan:
    work: Work
    variants: list[VariantPlan]
    before: Fraction | None  # parts of the problem's points
    after: Fraction | None
    fresh_version: ProblemVersion | None  # where the variant in force cannot move to it

    @property
    def is_idle(self) -> bool:
        return self.fresh_version is None and all(plan.is_idle for plan in self.variants)


def plan_work(
    work: Work,
    proposals: Mapping[int, Proposal],
    moves: Sequence[ProblemVersion],
    terms: Terms,
    *,
    gains_only: bool,
) -> WorkPlan:
    kept = [_as_it_is(issued) for issued in work.variants]
    plans = [_proposed(plan, proposals[plan.issued.id], terms, gains_only) for plan in kept]
    before = _earned(kept, terms)
    after = before if all(plan.is_idle for plan in plans) else _earned(plans, terms)
    if gains_only and (after or NOTHING) < (before or NOTHING):
        # No answer lost, so the questions or their points changed. The old result stands.
        plans, after = kept, before
    target = target_of(work.variant, moves)
    return WorkPlan(
        work, plans, before, after, None if plans[-1].version_id == target.id else target
    )


def points_of(parts: Sequence[tuple[Work, Fraction | None]]) -> Fraction | None:
    """Of the problems that are still in the assignment."""
    points = [
        work.item.points * part
        for work, part in parts
        if part is not None and not work.item.is_removed and (work.slot or 0) < work.item.pick
    ]
    return sum(points, NOTHING) if points else None


def _as_it_is(issued: IssuedVariant) -> VariantPlan:
    stored = stored_marks(issued)
    return VariantPlan(issued, issued.version_id, issued.shares, stored, stored)


def _proposed(now: VariantPlan, proposal: Proposal, terms: Terms, gains_only: bool) -> VariantPlan:
    if proposal.version_id is None:
        return now
    changed = {
        key: _better_of(marks, now.stored[key], terms) if gains_only else marks
        for key, marks in proposal.changed.items()
    }
    return VariantPlan(
        now.issued, proposal.version_id, proposal.shares, now.stored, now.stored | changed
    )


def _better_of(marks: list[Judgement], stored: list[Judgement], terms: Terms) -> list[Judgement]:
    earlier = {mark.question: mark for mark in stored}
    return [
        old._replace(position=new.position)
        if (old := earlier.get(new.question)) and credit_for(old, terms) > credit_for(new, terms)
        else new
        for new in marks
    ]


def _earned(plans: Sequence[VariantPlan], terms: Terms) -> Fraction | None:
    attempts = [
        Attempt(submission.submitted_at, plan.issued.id, read_shares(plan.shares), marks)
        for plan in plans
        for submission in plan.issued.submissions
        if (marks := plan.marks.get(submission.id))
    ]
    score = score_problem(attempts, terms)
    return score.earned if score else None
