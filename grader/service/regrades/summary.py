"""Who gains and who loses by a regrade."""

from dataclasses import dataclass
from fractions import Fraction

from sqlalchemy import func, select
from sqlalchemy.orm import Session, contains_eager

from grader.service.assignments.terms import NOTHING
from grader.service.courses.models import Enrollment
from grader.service.courses.operations import is_student_of
from grader.service.regrades.models import Regrade, RegradeOutcome
from grader.service.submissions.models import IssuedVariant, Score, Submission, Work


@dataclass(frozen=True)
class Change:
    outcome: RegradeOutcome
    is_held: bool  # by an override or an excusal, so that what counts stays as it is

    @property
    def difference(self) -> Fraction:
        return (self.outcome.after or NOTHING) - (self.outcome.before or NOTHING)


@dataclass(frozen=True)
class Summary:
    changes: list[Change]  # for each student with work, the greatest loss first

    @property
    def gains(self) -> list[Change]:
        return [each for each in self.changes if each.difference > 0 and not each.is_held]

    @property
    def losses(self) -> list[Change]:
        return [each for each in self.changes if each.difference < 0 and not each.is_held]

    @property
    def notable(self) -> list[Change]:
        return [
            each
            for each in self.changes
            if each.difference
            or each.outcome.after_gains_only != each.outcome.after
            or each.outcome.fresh_variants
            or each.outcome.failures
        ]


def summary_of(session: Session, regrade: Regrade) -> Summary:
    """While it is being applied, or if that stopped, only of those it has reached."""
    is_held = select(Score.enrollment_id).where(
        Score.assignment_id == regrade.assignment_id, Score.override.is_not(None) | Score.is_excused
    )
    query = (
        select(RegradeOutcome, Enrollment.id.in_(is_held))
        .join(RegradeOutcome.enrollment)
        .options(contains_eager(RegradeOutcome.enrollment))
        .where(RegradeOutcome.regrade_id == regrade.id, Enrollment.id <= regrade.last_enrollment_id)
        .where(is_student_of(regrade.assignment.course_id))
    )
    changes = [Change(*row) for row in session.execute(query)]
    changes.sort(key=lambda each: (each.difference, each.outcome.enrollment.name.casefold()))
    return Summary(changes)


def submissions_since(session: Session, regrade: Regrade) -> int:
    count = (
        select(func.count())
        .join_from(Submission, IssuedVariant)
        .join(Work)
        .where(Submission.id > regrade.last_submission_id)
        .where(Work.assignment_id == regrade.assignment_id, Work.slot.is_not(None))
    )
    return session.scalar(count) or 0
