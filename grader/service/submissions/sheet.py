"""The answer boxes of a problem, each with what is in it and what came of that."""

import json
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

from grader.marking import NONE_OF_THEM, Reading
from grader.problems import Problem, Question
from grader.service.assignments.models import Feedback
from grader.service.assignments.terms import FULL
from grader.service.bank.compiled import compiled
from grader.service.bank.display import Display, display
from grader.service.submissions import answers
from grader.service.submissions.answers import Boxes
from grader.service.submissions.issuing import questions_of
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Submission
from grader.service.submissions.scoring import credit_for
from grader.service.submissions.standing import Standing


@dataclass(frozen=True)
class Outcome:
    verdict: str  # pending, correct, incorrect or invalid
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Row:
    question: Question
    box: str
    component_boxes: dict[str, str]
    reading: str | None
    outcome: Outcome | None
    points: Fraction
    possible: Fraction
    counts_once: bool

    @property
    def choices(self) -> dict[str, str]:
        """The text of each option, by the value that it sends."""
        options = {choice: choice for choice in self.question.choices}
        return options | {NONE_OF_THEM: "None of these"} if self.question.several else options


@dataclass(frozen=True)
class Sheet:
    standing: Standing
    boxes: Boxes
    questions: tuple[Question, ...]

    @cached_property
    def rows(self) -> list[Row]:
        work, credit = self.standing.work, self.standing.questions
        typed = answers.typed_in(self.boxes, self.questions)
        decimal_mark = work.enrollment.course.decimal_mark
        readings, invalid = answers.read_all(self.questions, typed, decimal_mark)
        rows = []
        for position, question in enumerate(self.questions):
            reading = readings.get(question.name)
            outcome = self._outcome(position, question, reading) if reading else None
            if question.name in invalid:
                outcome = Outcome("invalid", (invalid[question.name],))
            possible = work.item.points * credit.shares[position]
            rows.append(
                Row(
                    question=question,
                    box=answers.box_name(question),
                    component_boxes=answers.component_boxes(question),
                    reading=reading.shown if reading else None,
                    outcome=outcome,
                    points=possible * credit.kept[position],
                    possible=possible,
                    counts_once=question.kind == "choice"
                    and not self.standing.terms.choices_can_be_retried,
                )
            )
        return rows

    def _outcome(self, position: int, question: Question, reading: Reading) -> Outcome | None:
        """A verdict is shown only beside the very answer that earned it."""
        for submission in reversed(self.standing.work.variant.submissions):
            stored = submission.read.get(question.name)
            if submission.is_parked or not stored or stored["value"] != reading.value:
                continue
            if submission.is_pending:
                return Outcome("pending")
            mark = next((each for each in submission.marks if each.position == position), None)
            return Outcome(mark.verdict, self._notes(mark)) if mark else None
        return None

    def _notes(self, mark: MarkedAnswer) -> tuple[str, ...]:
        standing, notes = self.standing, []
        credit, best = credit_for(mark, standing.terms), standing.questions.best[mark.position]
        if mark.advice and standing.feedback is not Feedback.VERDICT:
            notes.append(mark.advice)
        if standing.work.is_practice:
            return tuple(notes)
        if credit > best:
            notes.append("Only your first answer to this question counts.")
        elif credit < best:
            notes.append("You keep the credit of your best attempt.")
        elif 0 < credit < FULL:
            notes.append(_partial_credit_note(mark, standing))
        return tuple(notes)


def _partial_credit_note(mark: MarkedAnswer, standing: Standing) -> str:
    if standing.feedback is Feedback.VERDICT or not mark.follows_through:
        return "It earns partial credit."
    return "It earns partial credit, because it follows correctly from your earlier answers."


def sheet_for(standing: Standing, boxes: Boxes | None = None, attempt: int | None = None) -> Sheet:
    """With these boxes, or else with the latest answers, those of `attempt` foremost."""
    issued = standing.work.variant
    questions = questions_of(issued)
    if boxes is None:
        boxes = answers.boxes_holding(_latest_answers(issued.submissions, attempt), questions)
    return Sheet(standing, boxes, questions)


def _latest_answers(submissions: list[Submission], on_top: int | None) -> dict[str, Any]:
    typed: dict[str, Any] = {}
    for submission in sorted(submissions, key=lambda each: each.id == on_top):
        typed |= submission.typed
    return typed


def display_of(issued: IssuedVariant) -> Display:
    return _display_of(compiled(issued.version), json.dumps(issued.drawn))


# A student comes back to one figure many times, and laying it out is the page's main cost.
@lru_cache(maxsize=512)
def _display_of(problem: Problem, drawn: str) -> Display:
    return display(problem.restore(json.loads(drawn)))
