"""What one student was given in an assignment, and what they did with it."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from grader.problems import ProblemError
from grader.service.assignments.models import Assignment
from grader.service.assignments.terms import Terms
from grader.service.bank.display import Display, answer_key
from grader.service.bank.faults import crashes_as_problem_errors
from grader.service.courses.models import Enrollment
from grader.service.submissions.issuing import Slot, restore, slots_of
from grader.service.submissions.models import IssuedVariant
from grader.service.submissions.sheet import display_of
from grader.service.submissions.standing import Standing


@dataclass(frozen=True)
class Given:
    issued: IssuedVariant
    shown: Display | None
    key: dict[str, str]
    fault: str = ""  # why there is no key


@dataclass(frozen=True)
class ProblemHistory:
    slot: Slot
    standing: Standing | None  # None until they open it
    variants: list[Given]  # the one in force first


def history_of(
    session: Session, assignment: Assignment, student: Enrollment, terms: Terms, now: datetime
) -> list[ProblemHistory]:
    """Looking issues no variant."""
    return [
        ProblemHistory(
            slot,
            Standing(slot.work, terms, now) if slot.work else None,
            [_given(issued) for issued in reversed(slot.work.variants)] if slot.work else [],
        )
        for slot in slots_of(session, assignment, student)
    ]


def _given(issued: IssuedVariant) -> Given:
    """A variant that cannot be solved is the very one whose attempts staff need to see."""
    shown = None
    try:
        with crashes_as_problem_errors():
            shown = display_of(issued)
            return Given(issued, shown, answer_key(restore(issued)))
    except ProblemError as error:
        return Given(issued, shown, {}, error.cause)
