"""A variant as the parts of a page."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from grader.figures import describe, draw
from grader.problems import Question, Variant
from grader.problems.prose import inline_html, statement_html


@dataclass(frozen=True)
class Display:
    statement: Markup
    figure: Markup
    description: str
    labels: dict[str, Markup]


def display(variant: Variant) -> Display:
    """Solves nothing, so it can give nothing away."""
    return Display(
        statement=Markup(statement_html(variant)),
        figure=Markup(draw(variant)),
        description=describe(variant),
        labels=labels_of(variant),
    )


def labels_of(variant: Variant) -> dict[str, Markup]:
    return {question.name: Markup(inline_html(question.label)) for question in variant.questions}


def answer_key(variant: Variant) -> dict[str, str]:
    """Each reference in words, with its unit."""
    answers = variant.answers()
    return {each.name: _written(each, answers[each.name]) for each in variant.questions}


def _written(question: Question, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    values: list[Any] = value if isinstance(value, list) else [value]
    if question.kind == "choice":
        return ", ".join(map(str, values)) or "none"
    numbers = ", ".join(f"{Decimal(f'{each + 0.0:.4g}'):f}" for each in values).replace("-", "−")
    symbol = question.unit.symbol
    gap = "" if symbol in ("", "°") else " "
    return f"{f'({numbers})' if question.size else numbers}{gap}{symbol}"
