"""Which problems a student gets, and their own variant of each."""

import hashlib
import json
import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.problems import Problem, ProblemError, Question, Variant
from grader.service.assignments.models import Assignment, Item, ItemProblem
from grader.service.bank.compiled import compiled
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment
from grader.service.errors import Refused
from grader.service.prepared import Prepared, insert_one, together
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import IssuedVariant, Work
from grader.service.submissions.scoring import write_shares
from grader.service.submissions.standing import Standing, load_histories, standing_of

_DRAWS_FOR_A_DIFFERENT_VARIANT = 10

_ITEMS = Prepared(
    select(Item)
    .where(Item.assignment_id == bindparam("assignment_id"), ~Item.is_removed)
    .order_by(Item.position)
)
_POOLS = Prepared(
    select(ItemProblem.item_id, ProblemVersion)
    .join(ItemProblem.version)
    .where(ItemProblem.item_id.in_(bindparam("item_ids")))
)
_WORK_FOR_CREDIT = Prepared(
    select(Work)
    .where(Work.enrollment_id == bindparam("enrollment_id"), Work.slot.is_not(None))
    .where(Work.item_id.in_(bindparam("item_ids")))
)
_WORK_AT = Prepared(
    select(Work).filter_by(
        **{name: bindparam(name) for name in ("enrollment_id", "item_id", "slot")}
    )
)

Places = dict[int, tuple[Item, int]]  # by the problem's number: its item, and which of its picks


@dataclass(frozen=True)
class Slot:
    """One of the problems that a student sees in an assignment."""

    number: int
    item: Item
    index: int
    version: ProblemVersion
    work: Work | None  # None until they open it


def places_in(session: Session, assignment: Assignment) -> Places:
    items = _ITEMS.scalars(session, assignment_id=assignment.id)
    return dict(enumerate(((item, index) for item in items for index in range(item.pick)), 1))


def slots_of(session: Session, assignment: Assignment, enrollment: Enrollment) -> list[Slot]:
    """Reads only: a pool's picks follow from who is asking, and are stored once opened."""
    return _slots_at(session, places_in(session, assignment), enrollment)


def slot_numbered(
    session: Session, assignment: Assignment, enrollment: Enrollment, number: int
) -> Slot | None:
    place = places_in(session, assignment).get(number)
    return _slots_at(session, {number: place}, enrollment)[0] if place else None


def _slots_at(session: Session, places: Places, enrollment: Enrollment) -> list[Slot]:
    item_ids = tuple({item.id for item, _ in places.values()})
    pools, own = together(
        session,
        _POOLS.given(item_ids=item_ids),
        _WORK_FOR_CREDIT.given(enrollment_id=enrollment.id, item_ids=item_ids),
    )
    works = [work for (work,) in own]
    load_histories(session, works)
    slots = []
    for number, (item, index) in places.items():
        pool = [version for item_id, version in pools if item_id == item.id]
        opened = {work.slot: work for work in works if work.item_id == item.id}
        version = _picks(item, pool, enrollment, opened)[index]
        slots.append(Slot(number, item, index, version, opened.get(index)))
    return slots


def _picks(
    item: Item, pool: list[ProblemVersion], person: Enrollment, opened: dict[int | None, Work]
) -> list[ProblemVersion]:
    def luck(version: ProblemVersion) -> bytes:
        return hashlib.sha256(f"{person.id} {item.id} {version.problem_id}".encode()).digest()

    given = {i: opened[i].variant.version for i in range(item.pick) if i in opened}
    taken = {version.problem_id for version in given.values()}
    ranked = sorted(pool, key=luck)
    free = (version for version in ranked if version.problem_id not in taken)
    return [given.get(index) or next(free) for index in range(item.pick)]


def open_slot(session: Session, assignment: Assignment, enrollment: Enrollment, slot: Slot) -> Work:
    """The student's work on this problem, with a variant drawn the first time."""
    if slot.work:
        return slot.work
    variant = draw_variant(slot.version)
    lock_students(session, assignment.course_id, [enrollment.id])
    place = {"enrollment_id": enrollment.id, "item_id": slot.item.id, "slot": slot.index}
    work: Work | None = _WORK_AT.scalar(session, **place)
    if work is None:
        work = insert_one(session, Work, assignment_id=assignment.id, **place)
        links = {"work_id": work.id, "version_id": slot.version.id}
        insert_one(session, IssuedVariant, drawn=variant.drawn, shares=variant.shares, **links)
    return work


def current_standing(session: Session, work: Work) -> Standing:
    """As `standing_of`, after replacing a variant whose solution is known if it can earn again."""
    standing = standing_of(session, work)
    if not standing.needs_fresh_variant:
        return standing
    fresh = draw_variant(assigned_version(work), unlike=work.variants)
    if standing_of(session, work, lock=True).needs_fresh_variant:
        session.add(fresh)
        work.variants.append(fresh)
    return standing_of(session, work)


def reissue(session: Session, work: Work, fresh: IssuedVariant) -> None:
    """Put a newly drawn variant in force. Credit is kept, and the attempts used come back."""
    work.attempts_returned += standing_of(session, work, lock=True).attempts_used
    session.add(fresh)
    work.variants.append(fresh)
    session.flush()


def assigned_version(work: Work) -> ProblemVersion:
    """The version of this problem that the assignment now gives out."""
    issued = work.variant.version
    assigned = (entry.version for entry in work.item.problems)
    return next((each for each in assigned if each.problem_id == issued.problem_id), issued)


def restore(issued: IssuedVariant, version: ProblemVersion | None = None) -> Variant:
    """The engine's variant, as it was issued or with the same draw under another version."""
    return compiled(version or issued.version).restore(issued.drawn)


def questions_of(issued: IssuedVariant) -> tuple[Question, ...]:
    return _questions_of(compiled(issued.version), json.dumps(issued.drawn))


# Each reading, submission and verdict asks again, and wording a question can mean building a model.
@lru_cache(maxsize=1024)
def _questions_of(problem: Problem, drawn: str) -> tuple[Question, ...]:
    return problem.restore(json.loads(drawn)).questions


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
