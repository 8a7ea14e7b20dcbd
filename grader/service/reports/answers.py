"""The marked answers that reports are made of, and counts of them that the database takes."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, Self

from sqlalchemy import ColumnElement, Select, case, func, select
from sqlalchemy.orm import Session

from grader.marking import MISTAKES
from grader.problems.skills import SKILLS
from grader.service.assignments.models import Item
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment, Section
from grader.service.courses.operations import is_student_of
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Submission, Work

Condition = ColumnElement[bool]


@dataclass(frozen=True)
class Success:
    """Counts of questions, each once for every student who has answered it."""

    answered: int = 0
    right_at_once: int = 0
    right_in_the_end: int = 0

    def __add__(self, other: Self) -> "Success":
        return Success(
            self.answered + other.answered,
            self.right_at_once + other.right_at_once,
            self.right_in_the_end + other.right_in_the_end,
        )

    @property
    def at_once(self) -> Fraction:
        return Fraction(self.right_at_once, self.answered)

    @property
    def in_the_end(self) -> Fraction:
        return Fraction(self.right_in_the_end, self.answered)


class Mastery(NamedTuple):
    skill: str
    success: Success


class Mistake(NamedTuple):
    title: str
    students: int


def in_class(course_id: int, section: Section | None) -> Condition:
    students = is_student_of(course_id)
    return students & (Enrollment.section_id == section.id) if section else students


def submissions_for_credit(*columns: Any) -> Select[*tuple[Any, ...]]:
    """Without practice, and without problems that were taken out of their assignment."""
    return (
        select(*columns)
        .select_from(Work)
        .join(Work.enrollment)
        .join(Work.item)
        .join(Work.variants)
        .join(IssuedVariant.submissions)
        .where(Work.slot < Item.pick, ~Item.is_removed)
    )


def answers_for_credit(*columns: Any) -> Select[*tuple[Any, ...]]:
    return submissions_for_credit(*columns).join(Submission.marks)


def mastery_by_skill(session: Session, *conditions: Condition) -> list[Mastery]:
    """The weakest first. A question counts toward each skill that its problem names."""
    is_right = MarkedAnswer.verdict == "correct"
    questions = (
        answers_for_credit(
            func.max(IssuedVariant.version_id).label("version_id"),
            func.min(Submission.id).label("first"),
            func.min(case((is_right, Submission.id))).label("first_right"),
        )
        .where(*conditions)
        .group_by(Work.id, MarkedAnswer.position)
        .subquery()
    )
    counts = (
        select(
            questions.c.version_id,
            func.count(),
            func.count().filter(questions.c.first == questions.c.first_right),
            func.count(questions.c.first_right),
        )
        .group_by(questions.c.version_id)
        .subquery()
    )
    by_skill: defaultdict[str, Success] = defaultdict(Success)
    for skills, _, *counted in session.execute(
        select(ProblemVersion.skills, counts).join(counts, counts.c.version_id == ProblemVersion.id)
    ):
        for skill in set(skills):
            by_skill[SKILLS[skill].title if skill in SKILLS else skill] += Success(*counted)
    found = (Mastery(*each) for each in by_skill.items())
    return sorted(found, key=lambda each: (each.success.at_once, each.skill))


def mistakes_made(session: Session, *conditions: Condition) -> list[Mistake]:
    made = (
        answers_for_credit(MarkedAnswer.diagnosis, Work.enrollment_id)
        .where(MarkedAnswer.diagnosis.is_not(None), *conditions)
        .distinct()
    )
    return commonest_first(Counter(session.scalars(made)))


def commonest_first(students_by_code: Counter[str]) -> list[Mistake]:
    found = (Mistake(MISTAKES[code], count) for code, count in students_by_code.items())
    return sorted(found, key=lambda each: (-each.students, each.title))
