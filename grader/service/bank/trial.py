"""One variant for the staff to try, with all that a student could be shown. Nothing is stored."""

from dataclasses import dataclass
from fractions import Fraction

from markupsafe import Markup

from grader.marking import Mark, mark
from grader.problems import Variant
from grader.service.bank.display import Display, answer_key, display
from grader.service.submissions import answers
from grader.service.submissions.answers import Boxes
from grader.service.submissions.sheet import Outcome, Row
from grader.solutions import hints, solution_html


@dataclass(frozen=True)
class Trial:
    shown: Display
    boxes: Boxes
    rows: list[Row]
    key: dict[str, str]
    hints: list[Markup]
    solution: Markup


def try_variant(variant: Variant, boxes: Boxes, decimal_mark: str | None) -> Trial:
    typed = answers.typed_in(boxes, variant.questions)
    readings, invalid = answers.read_all(variant.questions, typed, decimal_mark)
    marks = mark(variant, {name: typed[name] for name in readings}, decimal_mark)
    outcomes = {name: _outcome(each) for name, each in marks.items()}
    outcomes |= {name: Outcome("invalid", (cause,)) for name, cause in invalid.items()}
    rows = [
        Row(
            question=question,
            box=answers.box_name(question),
            component_boxes=answers.component_boxes(question),
            reading=readings[question.name].shown if question.name in readings else None,
            outcome=outcomes.get(question.name),
            points=Fraction(0),
            possible=question.points,
            counts_once=False,
        )
        for question in variant.questions
    ]
    return Trial(
        shown=display(variant),
        boxes=boxes,
        rows=rows,
        key=answer_key(variant),
        hints=[Markup(each) for each in hints(variant)],
        solution=Markup(solution_html(variant)),
    )


def _outcome(marked: Mark) -> Outcome:
    notes = [marked.advice] if marked.advice else []
    if marked.follows_through:
        notes.append("A student would get follow-through credit for it.")
    return Outcome(marked.verdict, tuple(notes))
