"""A made-up student, whose answers go through the real submission and grading path."""

import random
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy.orm import Session

from grader.marking import NONE_OF_THEM
from grader.problems import ProblemError, Question, Variant
from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Enrollment
from grader.service.submissions import issuing
from grader.service.submissions.answers import Typed
from grader.service.submissions.grading import grade_in_order
from grader.service.submissions.models import Work
from grader.service.submissions.operations import submit

_MOST_ATTEMPTS = 3


def simulate_student(
    session: Session, student: Enrollment, assignments: Sequence[Assignment]
) -> None:
    luck = random.Random(student.student_id)
    skill = luck.triangular(0.1, 1, 0.7)
    for assignment in assignments:
        assert assignment.due_at is not None
        is_closed = assignment.due_at < clock.now()
        if luck.random() > (0.83 + skill / 5 if is_closed else skill * 0.7):
            continue
        is_late = is_closed and luck.random() > 0.7 + skill / 3
        hours = luck.uniform(-1, 30) if is_late else -luck.uniform(6, 90)
        start = min(assignment.due_at, clock.now()) + timedelta(hours=hours)
        slots = issuing.slots_of(session, assignment, student)
        for slot in slots if is_closed else slots[: luck.randint(1, len(slots))]:
            work = issuing.open_slot(session, assignment, student, slot)
            _answer(session, work, skill, luck, start + timedelta(minutes=40 * slot.number))


def _answer(session: Session, work: Work, skill: float, luck: random.Random, at: datetime) -> None:
    variant = issuing.restore(work.variant)
    references = variant.answers()
    settled: dict[str, Any] = {}  # nobody changes an answer that was marked correct
    for _ in range(_MOST_ATTEMPTS):
        mistakes = {} if luck.random() < skill else mistaken_answers(variant, references, luck)
        values = references | mistakes | settled
        settled = {name: value for name, value in values.items() if value == references[name]}
        typed = {each.name: as_typed(each, values[each.name]) for each in variant.questions}
        receipt = submit(session, work.variant, typed, at)
        session.commit()
        grade_in_order(session, receipt.submission.id)
        if settled == references or luck.random() > 0.3 + skill / 2:
            return
        at += timedelta(minutes=luck.uniform(3, 12))


def mistaken_answers(
    variant: Variant, references: dict[str, Any], luck: random.Random
) -> dict[str, Any]:
    """Some of the answers, as one common mistake leaves them."""
    if luck.random() < 0.4:
        with suppress(ProblemError):
            return _from_a_wrong_model(variant, luck)
    question = luck.choice(variant.questions)
    reference = references[question.name]
    if question.kind == "choice":
        return {question.name: luck.choice(question.choices)}
    if question.kind == "count":
        return {question.name: reference + 1}
    factor = luck.choice([-1, -1, -1, 1000, 1.025, luck.uniform(1.2, 2)])
    is_vector = isinstance(reference, list)
    return {
        question.name: [each * factor for each in reference] if is_vector else reference * factor
    }


def _from_a_wrong_model(variant: Variant, luck: random.Random) -> dict[str, Any]:
    """With a load forgotten, or with the calculator in radians."""
    if len(variant.model_at().loads) > 1 and luck.random() < 0.7:
        solution = variant.solve(alter=lambda model: replace(model, loads=model.loads[:-1]))
    else:
        solution = variant.solve(degree=1.0)
    numeric = (question for question in variant.questions if question.kind != "choice")
    return {question.name: solution.reference(question.name).value for question in numeric}


def as_typed(question: Question, value: Any) -> Typed:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if question.kind == "choice":
        return value or NONE_OF_THEM
    return [f"{each:.4g}" for each in value] if question.size else f"{value:.4g}"
