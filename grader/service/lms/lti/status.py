"""What has become of an LMS course's scores, for its instructors."""

from collections import Counter
from dataclasses import dataclass

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session, contains_eager

from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Enrollment
from grader.service.courses.operations import is_student_of
from grader.service.lms.lti.outbox import IS_IN_BOTH_COURSES
from grader.service.lms.models import Delivery, GradeColumn, LmsCourse, Member, OutgoingScore


@dataclass(frozen=True)
class CourseStatus:
    lms_course: LmsCourse
    columns: dict[GradeColumn, Counter[Delivery]]
    without_column: list[Assignment]
    linked: int
    in_doubt: int

    @property
    def unsent(self) -> int:
        return sum(n[Delivery.WAITING] + n[Delivery.REFUSED] for n in self.columns.values())


def status_of(session: Session, lms_course: LmsCourse) -> CourseStatus:
    columns = session.scalars(select(GradeColumn).filter_by(lms_course_id=lms_course.id)).all()
    counts: dict[int, Counter[Delivery]] = {column.id: Counter() for column in columns}
    for column_id, delivery, count in session.execute(
        _outbox()
        .with_only_columns(OutgoingScore.column_id, OutgoingScore.delivery, func.count())
        .where(OutgoingScore.column_id.in_(counts))
        .group_by(OutgoingScore.column_id, OutgoingScore.delivery)
    ):
        counts[column_id][delivery] = count
    assignments = assignments_of(session, lms_course.course_id)
    with_column = {column.assignment_id for column in columns}
    members = select(func.count(Member.id)).where(Member.lms_course_id == lms_course.id)
    return CourseStatus(
        lms_course,
        {c: counts[c.id] for a in assignments for c in columns if c.assignment_id == a.id},
        [each for each in assignments if each.is_published and each.id not in with_column],
        session.scalars(members.join(Member.enrollment).where(IS_IN_BOTH_COURSES)).one(),
        session.scalars(members.where(Member.is_active, Member.is_in_doubt)).one(),
    )


def scores_in(session: Session, column: GradeColumn) -> list[OutgoingScore]:
    """Those that need attention come first."""
    found = session.scalars(
        _outbox()
        .where(OutgoingScore.column_id == column.id)
        .options(contains_eager(OutgoingScore.member).contains_eager(Member.enrollment))
        .order_by(func.lower(Enrollment.name))
    )
    urgency = [Delivery.REFUSED, Delivery.BY_HAND, Delivery.WAITING, Delivery.SENT]
    return sorted(found, key=lambda entry: urgency.index(entry.delivery))


def students_not_in_lms(session: Session, course_id: int) -> list[Enrollment]:
    """Their scores go nowhere."""
    linked = select(Member.enrollment_id).where(Member.is_active, Member.enrollment_id.is_not(None))
    return list(
        session.scalars(
            select(Enrollment)
            .where(is_student_of(course_id), Enrollment.id.not_in(linked))
            .order_by(func.lower(Enrollment.name))
        )
    )


def _outbox() -> Select[OutgoingScore]:
    joined = select(OutgoingScore).join(OutgoingScore.member).join(Member.enrollment)
    return joined.where(IS_IN_BOTH_COURSES)
