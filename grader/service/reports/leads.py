"""The search for answers that fit a classmate's variant. It solves them all, so workers do it."""

from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import ColumnElement, delete, func, select, update
from sqlalchemy.orm import Session, contains_eager, joinedload, selectinload

from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment, Role
from grader.service.pacing import Pace
from grader.service.reports.matching import find_leads
from grader.service.reports.models import Lead, LeadSearch
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Submission, Work

MOST_TRIES = 3
_CLAIM_LASTS = timedelta(seconds=30)
_RENEW_AFTER = timedelta(seconds=3)


class Classmate(NamedTuple):
    student: Enrollment
    answered_first: bool  # they had a right answer to this problem before the lead's submission


class ListedLead(NamedTuple):
    submission: Submission
    classmates: list[Classmate]


def is_due() -> ColumnElement[bool]:
    return LeadSearch.free_at <= clock.now()


def run_search(session: Session) -> bool:
    """The one that has waited longest. False where there was none. Commits."""
    longest = select(LeadSearch.assignment_id).where(is_due()).order_by(LeadSearch.free_at)
    if (assignment_id := session.scalar(longest.limit(1))) is None:
        return False
    this = update(LeadSearch).filter_by(assignment_id=assignment_id)
    claim = this.where(is_due()).values(tries=LeadSearch.tries + 1, free_at=_claim_ends())
    tries = session.connection().scalar(claim.returning(LeadSearch.tries))
    session.commit()
    if tries is None:
        return True
    ours = this.where(LeadSearch.tries == tries, LeadSearch.free_at.is_not(None))
    if tries > MOST_TRIES:
        session.connection().execute(ours.values(free_at=None))
        return True
    pace, renewed_at = Pace(session), clock.now()

    def rest() -> None:
        nonlocal renewed_at
        pace.rest()
        if clock.now() - renewed_at > _RENEW_AFTER:
            session.connection().execute(ours.values(free_at=_claim_ends()))
            session.commit()
            pace.look_again()
            renewed_at = clock.now()

    leads = list(_leads_found(session, assignment_id, rest))
    if session.connection().execute(ours.values(free_at=None, finished_at=clock.now())).rowcount:
        session.execute(delete(Lead).filter_by(assignment_id=assignment_id))
        session.add_all(leads)
    return True


def leads_in(session: Session, assignment: Assignment) -> list[ListedLead]:
    """Those that fit the fewest classmates come first: chance is least likely to explain them."""
    variant = joinedload(Lead.submission).joinedload(Submission.variant)
    leads = session.scalars(
        select(Lead)
        .filter_by(assignment_id=assignment.id)
        .options(
            joinedload(Lead.submission).joinedload(Submission.marks),
            variant.joinedload(IssuedVariant.version),
            variant.joinedload(IssuedVariant.work).joinedload(Work.enrollment),
        )
    ).unique()
    roster = session.scalars(select(Enrollment).filter_by(course_id=assignment.course_id))
    people = {person.id: person for person in roster}
    right_since = _first_right_answers(session, assignment)
    listed = []
    for lead in leads:
        at, problem = lead.submission.submitted_at, lead.submission.variant.version.problem_id
        if classmates := [
            Classmate(people[each], right_since.get((each, problem), at) < at)
            for each in lead.classmate_ids
            if each in people
        ]:
            classmates.sort(key=lambda each: not each.answered_first)
            listed.append(ListedLead(lead.submission, classmates))
    return sorted(listed, key=lambda each: (len(each.classmates), each.submission.id))


def _claim_ends() -> datetime:
    return clock.now() + _CLAIM_LASTS


def _leads_found(session: Session, assignment_id: int, rest: Callable[[], None]) -> Iterator[Lead]:
    students_variants = (
        select(IssuedVariant)
        .join(IssuedVariant.work)
        .join(IssuedVariant.version)
        .join(Work.enrollment)
        .where(Work.assignment_id == assignment_id, Work.slot.is_not(None))
        .where(Enrollment.role == Role.STUDENT)
    )
    problems = students_variants.with_only_columns(ProblemVersion.problem_id).distinct()
    for problem_id in session.scalars(problems).all():
        variants = session.scalars(
            students_variants.where(ProblemVersion.problem_id == problem_id).options(
                contains_eager(IssuedVariant.work),
                contains_eager(IssuedVariant.version),
                selectinload(IssuedVariant.submissions).selectinload(Submission.marks),
            )
        ).all()
        for submission_id, classmate_ids in find_leads(variants, rest):
            yield Lead(
                submission_id=submission_id,
                assignment_id=assignment_id,
                classmate_ids=classmate_ids,
            )


def _first_right_answers(
    session: Session, assignment: Assignment
) -> dict[tuple[int, int], datetime]:
    rows = session.execute(
        select(Work.enrollment_id, ProblemVersion.problem_id, func.min(Submission.submitted_at))
        .select_from(Work)
        .join(Work.variants)
        .join(IssuedVariant.version)
        .join(IssuedVariant.submissions)
        .join(Submission.marks)
        .where(Work.assignment_id == assignment.id, Work.slot.is_not(None))
        .where(MarkedAnswer.verdict == "correct")
        .group_by(Work.enrollment_id, ProblemVersion.problem_id)
    )
    return {(student, problem): at for student, problem, at in rows}
