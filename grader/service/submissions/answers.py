"""Between the answer boxes of a form and what was typed for each question."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from werkzeug.datastructures import MultiDict

from grader.marking import InvalidAnswer, Reading, read_answer
from grader.problems import Question

Typed = str | list[str]
Boxes = MultiDict[str, str]

_PREFIX = "answer-"

# The same text is read for its preview, its submission and each showing of its verdict.
_read_one_box = lru_cache(maxsize=1024)(read_answer)


def box_name(question: Question) -> str:
    return _PREFIX + question.name


def component_boxes(question: Question) -> dict[str, str]:
    """The name of each component's box, by axis."""
    return {axis: f"{box_name(question)}.{axis}" for axis in "xyz"[: question.size]}


def filled_boxes(form: Boxes) -> Boxes:
    return MultiDict(
        (name, text) for name, text in form.items(multi=True) if name.startswith(_PREFIX) and text
    )


def typed_in(boxes: Boxes, questions: Iterable[Question]) -> dict[str, Typed]:
    """A box left empty is a question not answered yet, and is left out."""
    typed: dict[str, Typed] = {}
    for question in questions:
        whole = boxes.getlist(box_name(question))
        parts = [boxes.get(name, "") for name in component_boxes(question).values()]
        has_whole, has_parts = (any(text.strip() for text in each) for each in (whole, parts))
        if has_whole and has_parts:
            typed[question.name] = [*parts, *whole]
        elif has_parts:
            typed[question.name] = parts
        elif has_whole:
            typed[question.name] = whole if question.several or len(whole) > 1 else whole[0]
    return typed


def boxes_holding(typed: Mapping[str, Typed], questions: Iterable[Question]) -> Boxes:
    boxes: Boxes = MultiDict()
    for question in questions:
        texts = typed.get(question.name, [])
        if isinstance(texts, str):
            boxes[box_name(question)] = texts
        elif question.size:
            boxes.update(zip(component_boxes(question).values(), texts, strict=False))
        else:
            boxes.setlist(box_name(question), texts)
    return boxes


def read_all(
    questions: Iterable[Question], typed: Mapping[str, Typed], decimal_mark: str | None
) -> tuple[dict[str, Reading], dict[str, str]]:
    """How each answer reads, and why each of the others does not. Nothing is solved."""
    readings, invalid = {}, {}
    for question in questions:
        if (texts := typed.get(question.name)) is None:
            continue
        if question.size and isinstance(texts, list) and len(texts) > question.size:
            invalid[question.name] = "Type the components or the whole vector, not both."
            continue
        try:
            read = _read_one_box if isinstance(texts, str) else read_answer
            readings[question.name] = read(question, texts, decimal_mark)
        except InvalidAnswer as error:
            invalid[question.name] = str(error)
    return readings, invalid
