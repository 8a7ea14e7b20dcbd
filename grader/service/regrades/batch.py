"""A few people's part in a regrade: read and marked with no lock held, then written at once."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, delete, insert, select
from sqlalchemy.orm import Session, joinedload, undefer

from grader.service.assignments.lookup import terms_table
from grader.service.courses.models import Enrollment
from grader.service.formatting import counted, format_points
from grader.service.regrades.auditing import record
from grader.service.regrades.models import Regrade, RegradeOutcome, Stage
from grader.service.regrades.planning import WorkPlan, plan_work, points_of
from grader.service.regrades.remarking import Proposal, graded_in, propose
from grader.service.regrades.versions import target_of, versions_with
from grader.service.submissions import issuing
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import (
    GradingJob,
    IssuedVariant,
    MarkedAnswer,
    Submission,
    Work,
)
from grader.service.submissions.scores import rescore_locked
from grader.service.submissions.standing import load_histories


@dataclass(frozen=True)
class _Part:
    person: Enrollment
    proposals: dict[int, Proposal]  # by variant id
    plans: list[WorkPlan]
    gentler_plans: list[WorkPlan]  # with gains only


class Batch:
    def __init__(
        self,
        session: Session,
        regrade: Regrade,
        people: Sequence[Enrollment],
        rest: Callable[[], None],
    ) -> None:
        """Does all of the solving, and calls `rest` between one variant and the next."""
        self._session, self._regrade, self._rest = session, regrade, rest
        self._is_preview = regrade.stage is Stage.PREVIEWING
        self._moves = versions_with(session, regrade.version_ids)
        self._outcomes = self._load_outcomes(people)
        self._terms = terms_table(session, [regrade.assignment], people)
        works = self._load_work(people)
        self._parts = [self._part(each, works[each.id]) for each in people if each.id in works]
        self._changing = [
            part for part in self._parts if not all(plan.is_idle for plan in part.plans)
        ]
        self._fresh = {
            plan.work: issuing.draw_variant(plan.fresh_version, unlike=plan.work.variants)
            for part in self._changing
            for plan in part.plans
            if plan.fresh_version and not self._is_preview
        }

    def lock(self) -> bool:
        """False if any of those whose marks are to change has had an answer graded meanwhile."""
        if self._is_preview or not self._changing:
            return True
        ids = [part.person.id for part in self._changing]
        lock_students(self._session, self._regrade.assignment.course_id, ids)
        rows = self._session.execute(
            select(IssuedVariant.id, Submission.id, GradingJob.submission_id)
            .join_from(Work, IssuedVariant)
            .outerjoin(IssuedVariant.submissions)
            .outerjoin(Submission.job)
            .where(*self._is_work_of(ids))
            .order_by(Submission.id)
        )
        graded: dict[int, list[int]] = {}
        for variant_id, submission_id, job in rows:
            graded.setdefault(variant_id, []).extend(
                () if job or not submission_id else [submission_id]
            )
        seen = {key: each.graded for part in self._changing for key, each in part.proposals.items()}
        return graded == seen

    def save(self) -> None:
        for part in self._parts:
            self._save_outcome(part)
        if self._changing and not self._is_preview:
            self._apply([plan for part in self._changing for plan in part.plans])

    def _is_work_of(self, ids: list[int]) -> tuple[ColumnElement[bool], ...]:
        return (
            Work.assignment_id == self._regrade.assignment_id,
            Work.enrollment_id.in_(ids),
            Work.slot.is_not(None),
        )

    def _load_outcomes(self, people: Sequence[Enrollment]) -> dict[int, RegradeOutcome]:
        found = self._session.scalars(
            select(RegradeOutcome)
            .where(RegradeOutcome.regrade_id == self._regrade.id)
            .where(RegradeOutcome.enrollment_id.in_([person.id for person in people]))
            .options(undefer(RegradeOutcome.proposals))
        )
        return {outcome.enrollment_id: outcome for outcome in found}

    def _load_work(self, people: Sequence[Enrollment]) -> dict[int, list[Work]]:
        found = self._session.scalars(
            select(Work)
            .where(*self._is_work_of([person.id for person in people]))
            .options(joinedload(Work.item, innerjoin=True))
        ).all()
        load_histories(self._session, found)
        works = defaultdict(list)
        for work in found:
            works[work.enrollment_id].append(work)
        return works

    def _part(self, person: Enrollment, works: list[Work]) -> _Part:
        outcome = self._outcomes.get(person.id)
        previewed = outcome.proposals if outcome else {}
        proposals = {}
        for issued in (each for work in works for each in work.variants):
            written = previewed.get(str(issued.id))
            proposal = Proposal.read(written) if written else None
            if proposal is None or proposal.graded != [each.id for each in graded_in(issued)]:
                proposal = propose(issued, target_of(issued, self._moves), self._regrade.tolerance)
                self._rest()
            proposals[issued.id] = proposal
        terms = self._terms[self._regrade.assignment_id, person.id]

        def plans(gains_only: bool) -> list[WorkPlan]:
            return [
                plan_work(work, proposals, self._moves, terms, gains_only=gains_only)
                for work in works
            ]

        chosen = plans(self._regrade.gains_only)
        may_differ = self._is_preview and not all(plan.is_idle for plan in chosen)
        return _Part(person, proposals, chosen, plans(True) if may_differ else chosen)

    def _save_outcome(self, part: _Part) -> None:
        outcome = self._outcomes.get(part.person.id)
        if outcome is None:
            outcome = RegradeOutcome(regrade_id=self._regrade.id, enrollment_id=part.person.id)
            self._session.add(outcome)
        # Someone who was left behind is applied a second time, which adds to the first.
        if outcome.proposals != {}:
            outcome.before = points_of([(plan.work, plan.before) for plan in part.plans])
            outcome.changed_answers = outcome.fresh_variants = 0
        outcome.after = points_of([(plan.work, plan.after) for plan in part.plans])
        outcome.after_gains_only = points_of([(p.work, p.after) for p in part.gentler_plans])
        outcome.changed_answers += sum(v.changed_answers for p in part.plans for v in p.variants)
        outcome.fresh_variants += sum(plan.fresh_version is not None for plan in part.plans)
        outcome.failures = sum(each.version_id is None for each in part.proposals.values())
        kept = part.proposals if self._is_preview else {}
        outcome.proposals = {str(key): each.written() for key, each in kept.items()}

    def _apply(self, plans: list[WorkPlan]) -> None:
        session, variants = self._session, [each for plan in plans for each in plan.variants]
        changed = {key: marks for plan in variants for key, marks in plan.changed.items()}
        session.connection().execute(
            delete(MarkedAnswer).where(MarkedAnswer.submission_id.in_(changed))
        )
        if rows := [
            {"submission_id": key, **mark._asdict()} for key in changed for mark in changed[key]
        ]:
            session.connection().execute(insert(MarkedAnswer), rows)
        for plan in variants:
            plan.issued.version_id, plan.issued.shares = plan.version_id, plan.shares
        for work, fresh in self._fresh.items():
            issuing.reissue(session, work, fresh)
            self._audit(
                "reissue",
                work.enrollment,
                f"new numbers for “{fresh.version.title}”, with their credit kept and their "
                "attempts returned",
            )
        people = {part.person.id: part.person for part in self._changing}
        for change in rescore_locked(session, self._regrade.assignment_id, list(people.values())):
            if change.before != change.after:
                after = "a blank" if change.after is None else counted(change.after, "point")
                words = f"{after} in place of {format_points(change.before) or 'a blank'}"
                self._audit("score", people[change.enrollment_id], words)

    def _audit(self, verb: str, person: Enrollment, given: str) -> None:
        regrade = self._regrade
        summary = f"The regrade of {regrade.assignment.title} gave {person.name} {given}."
        record(self._session, regrade.actor, regrade, verb, summary, person.id)
