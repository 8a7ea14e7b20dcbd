"""Keeps our roster in step with what an LMS says of its members."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.courses import membership
from grader.service.courses.audit import audit
from grader.service.courses.models import Enrollment, Role, Status
from grader.service.lms.lti.matching import UnlinkedRows
from grader.service.lms.lti.outbox import IS_UNSENT, queue_differences, send_again
from grader.service.lms.lti.protocol.people import Person
from grader.service.lms.models import Identity, LmsCourse, Member, Platform
from grader.service.submissions.locks import lock_students
from grader.service.submissions.scores import rescore_students

UNNAMED = "LMS user"


def lock_roster(session: Session, course_id: int) -> list[Enrollment]:
    """Hold off grading and other launches, so that no score slips between a link and its outbox."""
    session.flush()
    membership.lock_roster(session, course_id)
    lock_students(session, course_id)
    return membership.everyone_in(session, course_id)


class Roster:
    """One LMS course's members beside our roster, both locked until the session commits."""

    def __init__(self, session: Session, lms_course: LmsCourse) -> None:
        self._session, self._lms_course = session, lms_course
        self.rows = {row.id: row for row in lock_roster(session, lms_course.course_id)}
        self._related = members_sharing_a_roster(session, lms_course)
        self.members = {m.subject: m for m in self._related if m.lms_course_id == lms_course.id}
        self._changed: set[Enrollment] = set()
        self._present: list[Enrollment] = []
        self._gone: list[Enrollment] = []

    def note(self, person: Person, role: Role) -> Member:
        """Record that the LMS has this person in the course now."""
        member = self.members.get(person.subject)
        if member is None:
            member = Member(lms_course=self._lms_course, subject=person.subject, role=role)
            self._session.add(member)
            self._related.append(member)
            self.members[person.subject] = member
        was_unnamed = member.enrollment and member.enrollment.name == member.shown_name
        member.describe_as(person)
        if row := member.enrollment:
            if was_unnamed:
                row.name = member.shown_name
            if row.user and row.user.name == UNNAMED:
                row.user.name = member.name or UNNAMED
            if not member.is_active:
                self._present.append(row)
            if member.role is not role:
                self._change_role(row, role)
        member.role, member.is_active = role, True
        return member

    def place(self, members: Sequence[Member]) -> None:
        """Link those whose row is certain, and mark those whose row may exist."""
        unlinked = self.unlinked_rows()
        known = self._rows_by_subject()
        seeking = [member for member in members if not member.enrollment]
        for member in seeking:
            row = known.get(member.subject)
            if row is None and member.role is Role.STUDENT:
                row = unlinked.certain(member)
            elif row is None:
                row = self.unlinked_rows(staff=True).certain(member)
                row = row if row and row.role is member.role else None
            if row:
                self.link(member, row)
                unlinked.take(row)
        for member in seeking:
            is_student = member.role is Role.STUDENT
            member.is_in_doubt = not member.enrollment and is_student and unlinked.may_hold(member)

    def link(self, member: Member, row: Enrollment) -> None:
        member.enrollment, member.is_in_doubt = row, False
        self._present.append(row)

    def enroll(self, member: Member) -> Enrollment:
        """A new row. It gets an account when its owner first arrives."""
        row = Enrollment(
            course_id=self._lms_course.course_id,
            role=member.role,
            status=Status.ACTIVE,
            name=member.shown_name,
        )
        # Someone in doubt takes no identifier that the roster may hold already.
        if not member.is_in_doubt:
            give_identifiers(row, member)
        self._session.add(row)
        self._session.flush()
        member.enrollment = self.rows[row.id] = row
        self._record(row, "lms.enroll", f"{row.name} joined as {row.role}")
        return row

    def let_go(self, member: Member) -> None:
        """They keep their work. Staff keep their place too: they may have a password here."""
        member.is_active = False
        row = member.enrollment
        if row is None or row.is_staff or row.status is not Status.ACTIVE:
            return
        elsewhere = select(Member.id).filter_by(enrollment_id=row.id, is_active=True)
        if not self._session.scalar(elsewhere.limit(1)):
            self._gone.append(row)

    def save(self) -> None:
        self._session.flush()
        membership.drop(self._session, None, self._gone)
        absent = [row for row in self._present if row.status is not Status.ACTIVE]
        if absent:
            membership.restore(self._session, None, *absent)
            is_theirs = Member.enrollment_id.in_([row.id for row in absent])
            send_again(self._session, self._lms_course, is_theirs, IS_UNSENT)
        if changed := [row.id for row in {*self._changed, *self._present}]:
            rescore_students(self._session, self._lms_course.course_id, changed)
            queue_differences(self._session, Member.enrollment_id.in_(changed))

    def unlinked_rows(self, *, staff: bool = False) -> UnlinkedRows:
        return unlinked_among(list(self.rows.values()), self._related, staff=staff)

    def _rows_by_subject(self) -> dict[str, Enrollment]:
        """Rows that are known to be an LMS user's: by their account, or in another section."""
        owned = self._session.execute(
            select(Identity.subject, Enrollment.id)
            .join(Enrollment, Enrollment.user_id == Identity.user_id)
            .where(Identity.issuer == self._lms_course.platform.issuer)
            .where(Enrollment.course_id == self._lms_course.course_id)
        )
        rows = {subject: self.rows[row_id] for subject, row_id in owned}
        return rows | {m.subject: m.enrollment for m in self._related if m.enrollment}

    def _change_role(self, row: Enrollment, role: Role) -> None:
        others = (each for each in self.rows.values() if each is not row)
        has_successor = any(
            e.is_instructor and e.user and e.status is Status.ACTIVE for e in others
        )
        if row.role is not role and (has_successor or not row.is_instructor):
            row.role = role
            self._record(row, "lms.role", f"{row.name} became {role}")

    def _record(self, row: Enrollment, action: str, summary: str) -> None:
        self._changed.add(row)
        summary = f"{summary}, according to {self._lms_course.platform.name}."
        audit(self._session, None, row.course_id, action, summary, enrollment_id=row.id)


def members_sharing_a_roster(session: Session, lms_course: LmsCourse) -> list[Member]:
    """The members of all this LMS's courses that are connected to the same one of ours."""
    return list(
        session.scalars(
            select(Member)
            .join(Member.lms_course)
            .join(LmsCourse.platform)
            .where(LmsCourse.course_id == lms_course.course_id)
            .where(Platform.issuer == lms_course.platform.issuer)
            .execution_options(populate_existing=True)
        )
    )


def unlinked_among(
    rows: Sequence[Enrollment], members: Sequence[Member], *, staff: bool = False
) -> UnlinkedRows:
    linked = {member.enrollment for member in members}
    # Whoever joined by code typed their own identifiers, so those are no evidence.
    free = (
        row
        for row in rows
        if row not in linked and row.is_staff == staff and row.status is not Status.UNCONFIRMED
    )
    return UnlinkedRows(free, (member for member in members if member.is_active is not False))


def give_identifiers(row: Enrollment, member: Member) -> None:
    row.email = row.email or member.email or None
    row.username = row.username or member.username or None
    row.student_id = row.student_id or member.student_id or None


def follow_roster(
    session: Session, lms_course: LmsCourse, people: Sequence[Person], asked_at: datetime
) -> None:
    """Apply a whole list of members, which the LMS gave no earlier than `asked_at`."""
    roster = Roster(session, lms_course)
    # Staff get their place when they first arrive.
    students = [roster.note(person, Role.STUDENT) for person in people if person.role == "student"]
    for person in people:
        if person.role in ("instructor", "assistant") and person.subject in roster.members:
            roster.note(person, Role(person.role))
    roster.place(students)
    for member in students:
        is_described = member.name or member.email or member.username or member.student_id
        if not member.enrollment and not member.is_in_doubt and is_described:
            roster.enroll(member)
    # A course that has ended lists no students, which is no reason to drop them all.
    if students:
        present = {person.subject for person in people if person.role}
        for member in roster.members.values():
            if member.is_active and member.subject not in present and member.seen_at <= asked_at:
                roster.let_go(member)
    roster.save()
