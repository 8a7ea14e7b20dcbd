"""Building an assignment. Whatever bears on a score is audited and rescored."""

import enum
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from fractions import Fraction
from itertools import count
from typing import Any

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment, Item, ItemProblem
from grader.service.bank.models import ProblemVersion
from grader.service.courses.audit import audit
from grader.service.courses.models import Course, Enrollment, Role
from grader.service.errors import Refused
from grader.service.formatting import counted, format_percent, format_points, format_time
from grader.service.submissions.models import IssuedVariant, Score, Work
from grader.service.submissions.scores import ScoreChange, rescoring

DEFAULT_POINTS = Fraction(10)

# What an instructor can set, and what the audit log calls it.
SETTINGS = {
    "title": "title",
    "instructions": "instructions",
    "is_published": "published",
    "opens_at": "opening time",
    "due_at": "due time",
    "late_until": "end of the late window",
    "late_credit": "late credit",
    "attempts": "attempts",
    "tolerance": "tolerance",
    "feedback": "feedback",
    "solutions": "solutions",
    "sign_credit": "credit for a wrong sign",
    "follow_through_credit": "follow-through credit",
    "choices_can_be_retried": "choices can be retried",
    "practice_while_open": "practice while open",
    "missing_is_zero": "missing work counts as zero",
}


def create_assignment(
    session: Session,
    actor: User | None,
    course: Course,
    title: str,
    versions: Sequence[ProblemVersion] = (),
    **settings: Any,
) -> Assignment:
    """With one item for each version."""
    _require_free_title(session, course.id, title)
    _require_dates_in_order(settings)
    assignment = Assignment(course=course, title=title, **settings)
    session.add(assignment)
    session.flush()
    for version in versions:
        append_item(session, assignment, [version])
    due = _shown(assignment.due_at, course)
    _audit(session, actor, assignment, "create", f"Created {title}, with due time {due}.")
    return assignment


def change_settings(
    session: Session, actor: User | None, assignment: Assignment, **settings: Any
) -> list[ScoreChange]:
    """A new tolerance applies to what is submitted from now on, until a regrade."""
    before = {name: getattr(assignment, name) for name in SETTINGS}
    changed = {name: value for name, value in settings.items() if value != before[name]}
    if not changed:
        return []
    _require_dates_in_order(before | changed)
    if "title" in changed:
        _require_free_title(session, assignment.course_id, changed["title"], assignment.id)
    course = assignment.course
    described = "; ".join(
        "instructions edited"
        if name == "instructions"
        else f"{SETTINGS[name]} from {_shown(before[name], course)} to {_shown(value, course)}"
        for name, value in changed.items()
    )
    with _changing(session, actor, assignment, described) as changes:
        for name, value in changed.items():
            setattr(assignment, name, value)
    return changes


def add_problems(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    versions: Sequence[ProblemVersion],
    *,
    pick: int | None = None,
) -> None:
    """Each as an item of its own or, given `pick`, together as one pool."""
    if not versions:
        raise Refused("Choose at least one problem.")
    with _changing(session, actor, assignment, f"added {_titles(versions)}"):
        if pick is None:
            for version in versions:
                append_item(session, assignment, [version])
        else:
            append_item(session, assignment, versions, pick=pick)


def append_item(
    session: Session,
    assignment: Assignment,
    versions: Sequence[ProblemVersion],
    *,
    pick: int = 1,
    points: Fraction = DEFAULT_POINTS,
) -> Item:
    """For an assignment that is being put together: it neither audits nor rescores."""
    _require_pick(pick, len(versions))
    item = Item(
        assignment_id=assignment.id,
        position=max((each.position for each in assignment.items), default=0) + 1,
        points=points,
        pick=pick,
        problems=[ItemProblem(version=version) for version in versions],
    )
    session.add(item)
    session.flush()
    session.expire(assignment, ["items"])
    return item


def add_to_pool(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    item: Item,
    versions: Sequence[ProblemVersion],
) -> None:
    held = {entry.version.problem_id for entry in item.problems}
    new = [version for version in versions if version.problem_id not in held]
    if not new:
        raise Refused("Choose at least one problem that is not in this pool already.")
    with _changing(session, actor, assignment, f"added {_titles(new)} to a pool"):
        item.problems += [ItemProblem(version=version) for version in new]


def remove_from_pool(
    session: Session, actor: User | None, assignment: Assignment, item: Item, entry: ItemProblem
) -> None:
    """Students who have already opened that problem keep it."""
    if len(item.problems) <= item.pick:
        raise Refused("Each student gets all that this pool holds. Lower that number first.")
    with _changing(session, actor, assignment, f"took {_titles([entry.version])} out of a pool"):
        item.problems.remove(entry)


def weigh_items(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    weights: Mapping[Item, tuple[Fraction, int]],
) -> list[ScoreChange]:
    """Set each item's points, and how many of its problems each student gets."""
    changed = {item: new for item, new in weights.items() if new != (item.points, item.pick)}
    if not changed:
        return []
    for item, (_, pick) in changed.items():
        _require_pick(pick, len(item.problems))
    described = "; ".join(
        f"{_item_titles(item)} from {item.pick} × {format_points(item.points)} "
        f"to {pick} × {counted(points, 'point')}"
        for item, (points, pick) in changed.items()
    )
    with _changing(session, actor, assignment, described) as changes:
        for item, (points, pick) in changed.items():
            item.points, item.pick = points, pick
    return changes


def move_item(assignment: Assignment, item: Item, places: int) -> None:
    order = [each for each in assignment.items if each is not item]
    order.insert(max(assignment.items.index(item) + places, 0), item)
    for position, each in enumerate(order, 1):
        each.position = position


def set_item_removed(
    session: Session, actor: User | None, assignment: Assignment, item: Item, is_removed: bool
) -> list[ScoreChange]:
    """The work on a removed item stops counting, and counts again if it is put back."""
    described = f"{'removed' if is_removed else 'put back'} {_item_titles(item)}"
    with _changing(session, actor, assignment, described) as changes:
        if not is_removed:
            item.position = max((each.position for each in assignment.items), default=0) + 1
        item.is_removed = is_removed
    return changes


def removed_items_with_work(session: Session, assignment: Assignment) -> Sequence[Item]:
    has_work = exists().where(Work.item_id == Item.id)
    return session.scalars(
        select(Item).where(Item.assignment_id == assignment.id, Item.is_removed, has_work)
    ).all()


def delete_assignment(session: Session, actor: User | None, assignment: Assignment) -> None:
    with rescoring(session, assignment):
        if has_student_work(session, assignment):
            raise Refused("Students have work or scores in this assignment. Unpublish it instead.")
    summary = f"Deleted {assignment.title}."
    audit(session, actor, assignment.course_id, "assignment.delete", summary)
    session.execute(delete(Assignment).where(Assignment.id == assignment.id))


def has_student_work(session: Session, assignment: Assignment) -> bool:
    students = select(Enrollment.id).filter_by(course_id=assignment.course_id, role=Role.STUDENT)
    submitted = (
        select(Work.id)
        .join(Work.variants)
        .join(IssuedVariant.submissions)
        .where(Work.assignment_id == assignment.id, Work.enrollment_id.in_(students))
    )
    overridden = exists().where(Score.assignment_id == assignment.id, Score.override.is_not(None))
    return bool(session.scalar(select(submitted.exists() | overridden)))


def free_title(session: Session, course_id: int, title: str) -> str:
    taken = _taken_titles(session, course_id)
    titles = (title if number == 1 else f"{title} - {number}" for number in count(1))
    return next(each for each in titles if each.casefold() not in taken)


@contextmanager
def _changing(
    session: Session, actor: User | None, assignment: Assignment, described: str
) -> Iterator[list[ScoreChange]]:
    with rescoring(session, assignment) as changes:
        yield changes
    moved = sum(change.before != change.after for change in changes)
    effect = f" {counted(moved, 'score')} changed." if moved else ""
    _audit(session, actor, assignment, "change", f"In {assignment.title}: {described}.{effect}")


def _audit(
    session: Session, actor: User | None, assignment: Assignment, verb: str, summary: str
) -> None:
    action = f"assignment.{verb}"
    audit(session, actor, assignment.course_id, action, summary, assignment_id=assignment.id)


def _taken_titles(session: Session, course_id: int, but_id: int = 0) -> set[str]:
    others = select(Assignment.title).filter_by(course_id=course_id).where(Assignment.id != but_id)
    return {title.casefold() for title in session.scalars(others)}


def _require_free_title(session: Session, course_id: int, title: str, but_id: int = 0) -> None:
    if title.casefold() in _taken_titles(session, course_id, but_id):
        raise Refused(f"This course already has an assignment called {title}.")


def _require_dates_in_order(settings: Mapping[str, Any]) -> None:
    opens_at, due_at, late_until = map(settings.get, ("opens_at", "due_at", "late_until"))
    if opens_at and due_at and due_at <= opens_at:
        raise Refused("The due time must come after the opening time.")
    if late_until and not due_at:
        raise Refused("A late window needs a due time.")
    if late_until and late_until <= due_at:
        raise Refused("The late window must end after the due time.")


def _require_pick(pick: int, size: int) -> None:
    if not 1 <= pick <= size:
        raise Refused(f"A pool of {counted(size, 'problem')} cannot give each student {pick}.")


def _titles(versions: Sequence[ProblemVersion]) -> str:
    return ", ".join(f"“{version.title}”" for version in versions)


def _item_titles(item: Item) -> str:
    return _titles([entry.version for entry in item.problems])


def _shown(value: object, course: Course) -> str:
    match value:
        case None:
            return "none"
        case bool():
            return "yes" if value else "no"
        case datetime():
            return format_time(value, course.zone)
        case Fraction():
            return format_percent(value)
        case enum.Enum():
            return str(value.value).replace("_", " ")
    return str(value)
