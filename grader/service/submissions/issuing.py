"""Which problems a student gets, and their own variant of each."""

import hashlib
import secrets
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session, joinedload

from grader.problems import ProblemError, Variant
from grader.service.assignments.models import Assignment, Item
from grader.service.bank.compiled import compiled
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment
from grader.service.errors import Refused
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import IssuedVariant, Work
from grader.service.submissions.scoring import write_shares
from grader.service.submissions.standing import Standing, load_histories, standing_of

_DRAWS_FOR_A_DIFFERENT_VARIANT = 10

_ITEMS = (
    select(Item)
    .where(Item.assignment_id == bindparam("assignment_id"), ~Item.is_removed)
    .options(joinedload(Item.problems))
    .order_by(Item.position)
)
_WORK_FOR_CREDIT = select(Work).where(
    Work.assignment_id == bindparam("assignment_id"),
    Work.enrollment_id == bindparam("enrollment_id"),
    Work.slot.is_not(None),
)


@dataclass(frozen=True)
class Slot:
    """One of the problems that a student sees in an assignment."""

    number: int
    item: Item
    index: int
    version: ProblemVersion
    work: Work | None  # None until they open it


def slots_of(session: Session, assignment: Assignment, enrollment: Enrollment) -> list[Slot]:
    """Reads only: a pool's picks follow from who is asking, and are stored once opened."""
    keys = {"assignment_id": assignment.id, "enrollment_id": enrollment.id}
    items = session.scalars(_ITEMS, keys).unique().all()
    works = session.scalars(_WORK_FOR_CREDIT, keys).all()
    load_histories(session, works)
    slots: list[Slot] = []
    for item in items:
        opened = {work.slot: work for work in works if work.item_id == item.id}
        for index, version in enumerate(_picks(item, enrollment, opened)):
            slots.append(Slot(len(slots) + 1, item, index, version, opened.get(index)))
    return slots


def _picks(item: Item, person: Enrollment, opened: dict[int | None, Work]) -> list[ProblemVersion]:
    def luck(version: ProblemVersion) -> bytes:
        return hashlib.sha256(f"{person.id} {item.id} {version.problem_id}".encode()).digest()

    given = {i: opened[i].variant.version for i in range(item.pick) if i in opened}
    taken = {version.problem_id for version in given.values()}
    ranked = sorted((entry.version for entry in item.problems), key=luck)
    free = (version for version in ranked if version.problem_id not in taken)
    return [given.get(index) or next(free) for index in range(item.pick)]


def open_slot(session: Session, assignment: Assignment, enrollment: Enrollment, slot: Slot) -> Work:
    """The student's work on this problem, with a variant drawn the first time."""
    if slot.work:
        return slot.work
    variant = draw_variant(slot.version)
    lock_students(session, assignment.course_id, [enrollment.id])
    place = {"enrollment_id": enrollment.id, "item_id": slot.item.id, "slot": slot.index}
    work = session.scalar(select(Work).filter_by(**place))
    if work is None:
        work = Work(assignment=assignment, variants=[variant], **place)
        session.add(work)
        session.flush()
    return work


def current_standing(session: Session, work: Work) -> Standing:
    """As `standing_of`, after replacing a variant whose solution is known if it can earn again."""
    standing = standing_of(session, work)
    if not standing.needs_fresh_variant:
        return standing
    fresh = draw_variant(assigned_version(work), unlike=work.variants)
    lock_students(session, work.assignment.course_id, [work.enrollment_id])
    if standing_of(session, work).needs_fresh_variant:
        session.add(fresh)
        work.variants.append(fresh)
    return standing_of(session, work)


def reissue(session: Session, work: Work, version: ProblemVersion) -> IssuedVariant:
    """Give a fresh variant of this version. Credit is kept, and the attempts used come back."""
    fresh = draw_variant(version, unlike=work.variants)
    lock_students(session, work.assignment.course_id, [work.enrollment_id])
    work.attempts_returned += standing_of(session, work).attempts_used
    session.add(fresh)
    work.variants.append(fresh)
    session.flush()
    return fresh


def assigned_version(work: Work) -> ProblemVersion:
    """The version of this problem that the assignment now gives out."""
    issued = work.variant.version
    assigned = (entry.version for entry in work.item.problems)
    return next((each for each in assigned if each.problem_id == issued.problem_id), issued)


def restore(issued: IssuedVariant, version: ProblemVersion | None = None) -> Variant:
    """The engine's variant, as it was issued or with the same draw under another version."""
    return compiled(version or issued.version).restore(issued.drawn)


def shares_of(variant: Variant) -> str:
    return write_shares([question.points for question in variant.questions])


def draw_variant(version: ProblemVersion, unlike: Iterable[IssuedVariant] = ()) -> IssuedVariant:
    seen = [issued.drawn for issued in unlike]
    try:
        for _ in range(_DRAWS_FOR_A_DIFFERENT_VARIANT):
            variant = compiled(version).variant(seed=secrets.randbits(63))
            if variant.drawn not in seen:
                break
    except ProblemError as error:
        raise Refused(
            f"No variant of “{version.title}” could be drawn. Try again, and tell your "
            "instructor if it keeps happening."
        ) from error
    return IssuedVariant(version=version, drawn=variant.drawn, shares=shares_of(variant))
