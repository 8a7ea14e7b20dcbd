"""Keeps the stored scores equal to what the marks and the rules give.

Pages, exports and the LMS all read `Score` rows. So whatever changes a mark, a rule, an extension,
a student's section or an override calls `rescore` before it commits.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from typing import Any

from sqlalchemy import bindparam, select, update
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import set_committed_value

from grader.service import clock
from grader.service.assignments.lookup import extensions_by_id, terms_under
from grader.service.assignments.models import Assignment, Item
from grader.service.assignments.terms import Terms
from grader.service.courses.models import Enrollment, Status
from grader.service.exact import sum_of_products
from grader.service.prepared import Call, Prepared, inserting, piggyback, together
from grader.service.submissions.locks import lock_students
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Score, Submission, Work
from grader.service.submissions.scoring import (
    Attempt,
    ProblemScore,
    points_that_count,
    read_shares,
    score_problem,
)

SlotKey = tuple[int, int]  # an item's id, and which of its picks

_ASSIGNMENT = Prepared(select(Assignment).where(Assignment.id == bindparam("id")))
_ITEMS = Prepared(
    select(Item.id, Item.pick, Item.points).where(
        Item.assignment_id == bindparam("id"), ~Item.is_removed
    )
)
_SCORES = Prepared(
    select(Score)
    .where(Score.assignment_id == bindparam("assignment_id"))
    .where(Score.enrollment_id.in_(bindparam("enrollment_ids")))
)
_DERIVED = ("points", "possible", "earned", "is_late", "by_question")
_STORE = Prepared(
    update(Score)
    .where(Score.assignment_id == bindparam("assignment"))
    .where(Score.enrollment_id == bindparam("enrollment"))
    .values({name: bindparam(name) for name in _DERIVED})
)
_MARKS = Prepared(
    select(
        MarkedAnswer.submission_id,
        MarkedAnswer.position,
        MarkedAnswer.verdict,
        MarkedAnswer.is_choice,
        MarkedAnswer.sign_only,
        MarkedAnswer.follows_through,
        Submission.submitted_at,
        Submission.variant_id,
        IssuedVariant.shares,
        Work.enrollment_id,
        Work.item_id,
        Work.slot,
    )
    .select_from(Work)
    .join(Work.variants)
    .join(IssuedVariant.submissions)
    .join(Submission.marks)
    .where(Work.assignment_id == bindparam("assignment_id"), Work.slot.is_not(None))
    .where(Work.enrollment_id.in_(bindparam("enrollment_ids")))
    .order_by(MarkedAnswer.submission_id)
)


@dataclass(frozen=True)
class Result:
    """What one person's submissions to one assignment have earned."""

    terms: Terms
    problems: dict[SlotKey, ProblemScore]
    earned: Fraction | None


@dataclass(frozen=True)
class ScoreChange:
    assignment_id: int
    enrollment_id: int
    before: Fraction | None
    after: Fraction | None
    possible: Fraction


ScoreListener = Callable[[Session, Sequence[ScoreChange]], None]
_listeners: list[ScoreListener] = []


def on_score_change(listener: ScoreListener) -> ScoreListener:
    """Hear of students' new points or totals, inside the transaction that stores them."""
    _listeners.append(listener)
    return listener


def results_of(
    session: Session, assignment: Assignment, people: Sequence[Enrollment]
) -> dict[int, Result]:
    """By enrollment id."""
    evidence = _evidence(assignment.id, [person.id for person in people])
    return _results(assignment, people, *together(session, *evidence))


def _evidence(assignment_id: int, enrollment_ids: Sequence[int]) -> tuple[Call, ...]:
    return (
        _ITEMS.given(id=assignment_id),
        extensions_by_id([assignment_id], enrollment_ids),
        _MARKS.given(assignment_id=assignment_id, enrollment_ids=tuple(enrollment_ids)),
    )


def _results(
    assignment: Assignment,
    people: Sequence[Enrollment],
    items: list[Any],
    extensions: list[Any],
    marks: list[Any],
) -> dict[int, Result]:
    terms = terms_under(extensions, [assignment], people)
    attempts = _marked_attempts(marks)
    worth = {(item_id, slot): points for item_id, pick, points in items for slot in range(pick)}
    results = {}
    for person in people:
        own_terms = terms[assignment.id, person.id]
        problems = {
            key: score
            for key, made in attempts[person.id].items()
            if key in worth and (score := score_problem(made, own_terms))
        }
        earned = sum_of_products((worth[key], score.earned) for key, score in problems.items())
        results[person.id] = Result(own_terms, problems, earned if problems else None)
    return results


def rescore(
    session: Session, assignment: Assignment, enrollment_ids: Collection[int] | None = None
) -> list[ScoreChange]:
    """Store the scores of these people, or of the whole course. A second run changes nothing."""
    return rescore_locked(
        session, assignment.id, lock_students(session, assignment.course_id, enrollment_ids)
    )


def rescore_locked(
    session: Session, assignment_id: int, people: Sequence[Enrollment], *writes: Call
) -> list[ScoreChange]:
    """As `rescore`, for a caller that has just taken the lock. Its `writes` are made first."""
    reads = score_inputs(assignment_id, [person.id for person in people])
    return store_scores(session, people, together(session, *writes, *reads)[len(writes) :])


def score_inputs(assignment_id: int, enrollment_ids: Sequence[int]) -> tuple[Call, ...]:
    """To be sent after the lock, and their rows passed to `store_scores`."""
    return (
        _ASSIGNMENT.given(id=assignment_id),  # its rules may have changed before we had the lock
        _SCORES.given(assignment_id=assignment_id, enrollment_ids=tuple(enrollment_ids)),
        *_evidence(assignment_id, enrollment_ids),
    )


def store_scores(
    session: Session, people: Sequence[Enrollment], inputs: Sequence[list[Any]]
) -> list[ScoreChange]:
    [(assignment,)], scores, items, extensions, marks = inputs
    assignment_id = assignment.id
    if "items" in vars(assignment):
        session.expire(assignment, ["items"])
    results = _results(assignment, people, items, extensions, marks)
    stored = {score.enrollment_id: score for (score,) in scores}
    possible = sum_of_products((points, pick) for _, pick, points in items)
    now, changes = clock.now(), []
    added, updated = [], []
    for person in people:
        result = results[person.id]
        score = stored.get(person.id) or _blank(assignment_id, person, possible)
        is_missing = _counts_as_missing(assignment, person) and result.terms.is_owed(now)
        points = points_that_count(
            result.earned,
            override=score.override,
            is_excused=score.is_excused,
            is_missing=is_missing,
        )
        has_changed = points != score.points or (points is not None and possible != score.possible)
        if has_changed and not person.is_staff:
            changes.append(ScoreChange(assignment_id, person.id, score.points, points, possible))
        is_late = any(problem.is_late for problem in result.problems.values())
        by_question = {
            slot_name(key): " ".join(map(str, problem.parts))
            for key, problem in result.problems.items()
        }
        values = (points, possible, result.earned, is_late, by_question)
        derived = dict(zip(_DERIVED, values, strict=True))
        if any(getattr(score, name) != value for name, value in derived.items()):
            for name, value in derived.items():
                set_committed_value(score, name, value)
            if person.id in stored:
                updated.append(derived | {"assignment": assignment_id, "enrollment": person.id})
            elif points is not None:
                added.append(score)
    piggyback(session, inserting(Score, map(vars, added)), Call(_STORE, updated))
    for listener in _listeners if changes else ():
        listener(session, changes)
    return changes


@contextmanager
def rescoring(
    session: Session, assignment: Assignment, enrollment_ids: Collection[int] | None = None
) -> Iterator[list[ScoreChange]]:
    """Lock, let the block change what scores depend on, then rescore into the list yielded."""
    people = lock_students(session, assignment.course_id, enrollment_ids)
    changes: list[ScoreChange] = []
    yield changes
    changes += rescore_locked(session, assignment.id, people)


def rescore_students(session: Session, course_id: int, enrollment_ids: Collection[int]) -> None:
    """In every assignment, as is needed when their section, role or status changes."""
    people = lock_students(session, course_id, enrollment_ids)
    assignment_ids = select(Assignment.id).where(Assignment.course_id == course_id)
    for assignment_id in session.scalars(assignment_ids).all():
        rescore_locked(session, assignment_id, people)


def score_of(session: Session, assignment: Assignment, person: Enrollment) -> Score | None:
    score: Score | None = _SCORES.scalar(
        session, assignment_id=assignment.id, enrollment_ids=(person.id,)
    )
    return score


def slot_name(key: SlotKey) -> str:
    return f"{key[0]}/{key[1]}"


def blank_score(assignment: Assignment, person: Enrollment) -> Score:
    return _blank(assignment.id, person, assignment.possible)


def _blank(assignment_id: int, person: Enrollment, possible: Fraction) -> Score:
    return Score(
        assignment_id=assignment_id, enrollment_id=person.id, possible=possible, is_excused=False
    )


def _counts_as_missing(assignment: Assignment, person: Enrollment) -> bool:
    is_expected = not person.is_staff and person.status is Status.ACTIVE
    return assignment.missing_is_zero and assignment.is_published and is_expected


def _marked_attempts(rows: list[Any]) -> defaultdict[int, defaultdict[SlotKey, list[Attempt]]]:
    attempts: defaultdict[int, defaultdict[SlotKey, list[Attempt]]]
    attempts = defaultdict(lambda: defaultdict(list))
    for _, group in groupby(rows, key=lambda row: row.submission_id):
        marks = list(group)
        row = marks[0]
        attempts[row.enrollment_id][row.item_id, row.slot].append(
            Attempt(row.submitted_at, row.variant_id, read_shares(row.shares), marks)
        )
    return attempts
