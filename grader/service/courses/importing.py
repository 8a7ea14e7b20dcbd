"""Bringing a course's roster into line with a class list."""

from collections.abc import Collection
from dataclasses import asdict, dataclass, field, replace

from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.accounts.operations import adopt_logins, normal_login
from grader.service.assignments.lookup import assignments_of
from grader.service.assignments.models import Assignment
from grader.service.courses import membership
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Status
from grader.service.courses.roster import Person, Roster
from grader.service.courses.roster.people import are_strangers, id_key
from grader.service.errors import Refused
from grader.service.submissions.locks import lock_students
from grader.service.submissions.scores import rescore, rescore_students


@dataclass(frozen=True)
class Update:
    row: Enrollment
    before: Person
    after: Person

    @property
    def differences(self) -> list[str]:
        old, new = asdict(self.before), asdict(self.after)
        return [
            f"{name.replace('_', ' ').capitalize()}: {old[name] or 'none'} → {new[name]}"
            for name in old
            if old[name] != new[name]
        ]


@dataclass
class Plan:
    added: list[Person] = field(default_factory=list)
    changed: list[Update] = field(default_factory=list)
    returning: list[Enrollment] = field(default_factory=list)
    missing: list[Enrollment] = field(default_factory=list)
    unchanged: int = 0
    notes: list[str] = field(default_factory=list)

    @property
    def changes_anything(self) -> bool:
        return bool(self.added or self.changed or self.returning)

    @property
    def summary(self) -> str:
        counts = [f"{len(self.added):,} added", f"{len(self.changed):,} changed"]
        counts += [f"{len(self.returning):,} put back"] if self.returning else []
        return ", ".join([*counts, f"{self.unchanged:,} unchanged"])


def plan_import(session: Session, course: Course, roster: Roster) -> Plan:
    rows = membership.everyone_in(session, course.id)
    directory, plan = membership.directory_of(rows), Plan()
    listed: dict[Enrollment, int] = {}
    for person, number in zip(roster.students, roster.rows, strict=True):
        found = directory.find(person)
        if not found:
            plan.added.append(person)
            continue
        row = _only_match(found, person, number, listed)
        listed[row] = number
        before = membership.person_of(row)
        if row.is_staff:
            plan.notes.append(f"Row {number}, {row.name}, is on the staff, and stays so.")
            continue
        if (after := _updated(before, person)) != before:
            plan.changed.append(Update(row, before, after))
        if row.status is Status.DROPPED:
            plan.returning.append(row)
        elif after == before:
            plan.unchanged += 1
    plan.missing = [
        row
        for row in rows
        if row not in listed and not row.is_staff and row.status is Status.ACTIVE
    ]
    missing_names = {row.name.casefold() for row in plan.missing}
    plan.notes += [
        f"{person.label} is added as someone new. The roster has that name too, but with other "
        "identifiers: if they are one person, first correct them on the roster."
        for person in plan.added
        if person.name.casefold() in missing_names
    ]
    return plan


def import_roster(
    session: Session,
    actor: User | None,
    course: Course,
    roster: Roster,
    to_drop: Collection[int] = (),
) -> Plan:
    """Of those who are missing from the list, only the ones in `to_drop` are dropped."""
    membership.lock_roster(session, course.id)
    lock_students(session, course.id)
    session.refresh(course)
    plan = plan_import(session, course, roster)
    new_rows = [Enrollment(course_id=course.id) for _ in plan.added]
    for row, person in zip(new_rows, plan.added, strict=True):
        membership.describe(session, row, person)
    session.add_all(new_rows)
    for change in plan.changed:
        row = change.row
        membership.describe(session, row, change.after)
        summary = f"A class list changed {row.name}. {'. '.join(change.differences)}."
        audit(session, actor, course.id, "person.change", summary, enrollment_id=row.id)
        if row.username != change.before.username and row.user and row.user.password_hash:
            adopt_logins(session, row.user, username=row.username)
    session.flush()
    moved = [each.row for each in plan.changed if each.before.section != each.after.section]
    if moved:
        rescore_students(session, course.id, [row.id for row in moved])
    # Someone new has no work, and so no score unless missing work counts as zero.
    for assignment in assignments_of(session, course.id, Assignment.missing_is_zero.is_(True)):
        rescore(session, assignment, [row.id for row in new_rows])
    membership.restore(session, actor, *plan.returning)
    membership.drop(session, actor, [row for row in plan.missing if row.id in to_drop])
    if plan.changes_anything:
        audit(session, actor, course.id, "roster.import", f"Imported a class list: {plan.summary}.")
    return plan


def _only_match(
    found: list[Enrollment], person: Person, number: int, listed: dict[Enrollment, int]
) -> Enrollment:
    labels = [membership.person_of(row).label for row in found]
    if len(found) > 1:
        raise Refused(
            f"Row {number}: {person.label} has identifiers of two people on the roster, "
            f"{labels[0]} and {labels[1]}. Correct the row, or one of the two on the roster."
        )
    if are_strangers(person, membership.person_of(found[0])):
        raise Refused(
            f"Row {number}: {person.label} has an identifier of {labels[0]} on the roster, but "
            "another name and other identifiers. Correct the row or, if they are one person, "
            "first correct them on the roster."
        )
    if found[0] in listed:
        raise Refused(
            f"Row {number}: this row and row {listed[found[0]]} both have an identifier of "
            f"{labels[0]} on the roster. Correct one of the rows."
        )
    return found[0]


def _updated(known: Person, listed: Person) -> Person:
    """A list adds and corrects. What it lacks, or a spreadsheet has damaged, stays as it is."""
    listed = replace(listed, username=normal_login(listed.username))
    new = {name: value for name, value in asdict(listed).items() if value}
    if "?" in listed.name or "\ufffd" in listed.name:  # letters that its encoding did not have
        del new["name"]
    old_id, new_id = known.student_id or "", listed.student_id or ""
    if 0 < len(new_id) <= len(old_id) and id_key(old_id) == id_key(new_id):
        del new["student_id"]
    if known.section and known.section.casefold() == (listed.section or "").casefold():
        del new["section"]
    return replace(known, **new)
