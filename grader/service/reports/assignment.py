"""One assignment, problem by problem and question by question."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup, escape
from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from grader.problems import ProblemError
from grader.service.assignments.lookup import terms_table
from grader.service.assignments.models import Assignment
from grader.service.bank.display import labels_of
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment
from grader.service.reports.answers import (
    Condition,
    Mistake,
    Success,
    commonest_first,
    submissions_for_credit,
)
from grader.service.submissions.issuing import restore
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Submission, Work
from grader.service.submissions.scoring import read_shares

STUCK_AFTER_ATTEMPTS = 3
_ATTEMPTS_CHARTED = 5


@dataclass(slots=True)
class _Go:
    """One student's attempts at one problem."""

    enrollment_id: int
    problem: tuple[int, int]  # the item's id and the problem's, since a pool holds several
    attempts_returned: int
    questions: int = 0
    submission_ids: set[int] = field(default_factory=set)
    right: set[int] = field(default_factory=set)  # by position
    attempts_to_solve: int = 0
    last_mistake: str | None = None

    @property
    def is_solved(self) -> bool:
        return len(self.right) >= self.questions


@dataclass(slots=True)
class _Question:
    position: int
    variant_id: int = 0  # one that asks it
    tries: Counter[int] = field(default_factory=Counter)  # by work, until it was right
    right: set[int] = field(default_factory=set)
    mistakes: set[tuple[str, int]] = field(default_factory=set)


class QuestionReport(NamedTuple):
    label: Markup
    success: Success
    mean_tries: float
    mistakes: list[Mistake]


class ProblemReport(NamedTuple):
    title: str
    number: int
    is_pooled: bool
    solved_at: list[int]  # how many needed one attempt, two, and so on; the last has any more
    unsolved: int
    questions: list[QuestionReport]

    @property
    def students(self) -> int:
        return sum(self.solved_at) + self.unsolved


class Stuck(NamedTuple):
    student: Enrollment
    problem: str
    attempts: int
    has_none_left: bool
    last_mistake: str | None


class AssignmentReport(NamedTuple):
    problems: list[ProblemReport]
    stuck: list[Stuck]
    submitted: set[int]  # enrollment ids, with those whose answers still wait to be graded


_Questions = defaultdict[tuple[int, int], dict[str, _Question]]


def report_on(
    session: Session, assignment: Assignment, students: Sequence[Enrollment], who: Condition
) -> AssignmentReport:
    """`who` is the condition that gave `students`."""
    goes, questions, submitted = _tally(session, assignment, who)
    ids = {each.variant_id for asked in questions.values() for each in asked.values()}
    query = select(IssuedVariant).where(IssuedVariant.id.in_(ids))
    samples = {v.id: v for v in session.scalars(query.options(joinedload(IssuedVariant.version)))}
    by_problem = defaultdict(list)
    for go in goes:
        by_problem[go.problem].append(go)
    numbers = {item.id: number for number, item in enumerate(assignment.items, 1)}
    pooled = Counter(item_id for item_id, _ in questions)
    problems = {
        key: ProblemReport(
            title=samples[next(iter(asked.values())).variant_id].version.title,
            number=numbers.get(key[0], 0),
            is_pooled=pooled[key[0]] > 1,
            solved_at=_solved_at(by_problem[key]),
            unsolved=sum(not go.is_solved for go in by_problem[key]),
            questions=[
                _question_report(name, each, samples[each.variant_id])
                for name, each in sorted(asked.items(), key=lambda pair: pair[1].position)
            ],
        )
        for key, asked in questions.items()
    }
    terms = terms_table(session, [assignment], students)
    by_id = {student.id: student for student in students}
    stuck = []
    for go in (go for go in goes if not go.is_solved and go.enrollment_id in by_id):
        attempts = len(go.submission_ids) - go.attempts_returned
        limit = terms[assignment.id, go.enrollment_id].attempts
        has_none_left = limit is not None and attempts >= limit
        if has_none_left or attempts >= STUCK_AFTER_ATTEMPTS:
            student, title = by_id[go.enrollment_id], problems[go.problem].title
            stuck.append(Stuck(student, title, attempts, has_none_left, go.last_mistake))
    return AssignmentReport(
        sorted(problems.values(), key=lambda each: (each.number, each.title)),
        sorted(stuck, key=lambda each: (each.student.name.casefold(), each.student.id)),
        submitted,
    )


def _tally(
    session: Session, assignment: Assignment, who: Condition
) -> tuple[list[_Go], _Questions, set[int]]:
    rows = session.connection().execute(
        submissions_for_credit(
            Work.id,
            Work.enrollment_id,
            Work.item_id,
            ProblemVersion.problem_id,
            Work.attempts_returned,
            IssuedVariant.id,
            IssuedVariant.shares,
            Submission.id,
            MarkedAnswer.position,
            MarkedAnswer.question,
            MarkedAnswer.verdict == "correct",
            MarkedAnswer.diagnosis,
        )
        .join(IssuedVariant.version)
        .outerjoin(Submission.marks)
        .where(Work.assignment_id == assignment.id, who)
        .order_by(Submission.id, MarkedAnswer.position)
    )
    goes: dict[int, _Go] = {}
    questions: _Questions = defaultdict(dict)
    submitted = set()
    for work, student, item, problem, returned, variant, shares, submission, *mark in rows:
        position, name, is_right, mistake = mark
        submitted.add(student)
        if name is None:
            continue
        go = goes.get(work) or goes.setdefault(work, _Go(student, (item, problem), returned))
        go.questions = len(read_shares(shares))
        go.submission_ids.add(submission)
        go.last_mistake = mistake or go.last_mistake
        asked = questions[go.problem]
        question = asked.get(name) or asked.setdefault(name, _Question(position, variant))
        if mistake:
            question.mistakes.add((mistake, student))
        if work not in question.right:
            question.tries[work] += 1
            if is_right:
                question.right.add(work)
                go.right.add(position)
                go.attempts_to_solve = len(go.submission_ids)
    return list(goes.values()), questions, submitted


def _solved_at(goes: Iterable[_Go]) -> list[int]:
    counts = Counter(min(go.attempts_to_solve, _ATTEMPTS_CHARTED) for go in goes if go.is_solved)
    return [counts[attempts] for attempts in range(1, _ATTEMPTS_CHARTED + 1)]


def _question_report(name: str, question: _Question, sample: IssuedVariant) -> QuestionReport:
    try:
        labels = labels_of(restore(sample))
    except ProblemError:
        labels = {}
    tries, right = question.tries, question.right
    return QuestionReport(
        labels.get(name, escape(name)),
        Success(len(tries), sum(tries[work] == 1 for work in right), len(right)),
        tries.total() / len(tries),
        commonest_first(Counter(code for code, _ in question.mistakes)),
    )
