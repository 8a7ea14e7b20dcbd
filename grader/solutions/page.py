"""A worked solution and its hints as HTML. Every author's word in them is escaped."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import islice, takewhile, zip_longest

from grader.figures import FIGURE_CSS, draw
from grader.problems import Variant
from grader.problems.placeholders import fill
from grader.problems.prose import block_html, inline_html, statement_html
from grader.problems.questions import OPPOSITE_SENSE
from grader.solutions.algebra import mathml
from grader.solutions.algebra.expressions import ZERO, Op, Symbol, leaves, numbers, value, vector
from grader.solutions.algebra.numerals import measure
from grader.solutions.algebra.polynomials import expand
from grader.solutions.algebra.working import Item, Line, Prose, Step, Words
from grader.solutions.deriving import Conclusion, Derivation, derive, stated
from grader.solutions.drawing.diagrams import member_diagrams
from grader.solutions.drawing.truss import solved_truss
from grader.solutions.proof import faults_in
from grader.solutions.styles import PAGE_CSS, SOLUTION_CSS
from grader.statics.explaining import listed

_MOST_HINTS = 5
_MOST_UNBROKEN = 14  # a step of more lines and paragraphs may run over a printed page
_SENSES = {"right": "to the right", "left": "to the left", "up": "upward", "down": "downward"}
_SENSES |= {"ccw": "counterclockwise", "cw": "clockwise"}


def solution_html(variant: Variant) -> str:
    """A safe fragment, for a page that has SOLUTION_CSS and FIGURE_CSS."""
    derivation = _sound(variant)
    sections = [*map(_step, derivation.steps), _answers(variant, derivation.conclusions)]
    sections += _closing_figures(variant)
    return f'<div class="worked-solution">{"".join(sections)}</div>'


def solution_page(variant: Variant) -> str:
    """The problem and its solution as one page that needs no other file."""
    title = escape(variant.document.title)
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title}: worked solution</title>"
        f"<style>{PAGE_CSS}{FIGURE_CSS}{SOLUTION_CSS}</style></head>\n<body><header>"
        f"<h1>{title}</h1>{statement_html(variant)}{draw(variant)}</header>\n"
        f"<main>{solution_html(variant)}</main></body></html>\n"
    )


def hints(variant: Variant) -> list[str]:
    """Safe fragments: the author's hints, then the solution's first steps without their results."""
    written = [block_html(fill(hint, variant.show)) for hint in variant.document.hints]
    # A diagram drawn at the solved angle would give that angle away.
    is_drawn = all(unknown.is_load for unknown in variant.unknowns.values())
    steps = takewhile(lambda step: not step.is_stated, _sound(variant).steps)
    derived = islice(_hints_in(steps, is_drawn), _MOST_HINTS)
    return [f'<div class="worked-hint">{hint}</div>' for hint in (*written, *derived)]


def _sound(variant: Variant) -> Derivation:
    """No student is shown working that fails its own proof."""
    derivation = derive(variant)
    return stated(variant) if any(faults_in(derivation, variant)) else derivation


def _hints_in(steps: Iterable[Step], is_drawn: bool) -> Iterator[str]:
    """What to draw, and then each equation to write. A case's heading goes with its first step."""
    opening = ""
    for step in steps:
        items = [
            _as_hint(item) if isinstance(item, Line) else item
            for item in step.items
            if (item.hinted > 1 if isinstance(item, Line) else item.is_hint)
        ]
        if items and (step.is_label or step.is_heading):
            opening += f"<p><strong>{_title(step)}</strong></p>"
        if step.is_heading:
            opening += _items(items)
            continue
        if step.figure and items:
            yield opening + _items(items[:1]) + _figure(step.figure(False) if is_drawn else "")
            opening, items = "", items[1:]
        for item, following in zip_longest(items, items[1:]):
            opening += "" if _is_its_own_result(item) else _items([item])
            is_equation = isinstance(item, Line) and item.sides[-1] == ZERO
            if opening and (following is None or (is_equation and isinstance(following, Words))):
                yield opening
                opening = ""


def _as_hint(line: Line) -> Line:
    """In symbols. A magnitude goes on to its components, since |R| alone says nothing."""
    sides, rest = line.sides[: line.hinted], line.sides[line.hinted :]
    last = sides[-1].shown if isinstance(sides[-1], Symbol) else sides[-1]
    is_magnitude = isinstance(last, Op) and last.kind == "norm"
    if is_magnitude and rest and any(isinstance(leaf, Symbol) for leaf in leaves(rest[0])):
        sides += rest[:1]
    return Line(sides, line.lead)


def _is_its_own_result(item: Item) -> bool:
    """An equation of one term, such as A_x = 0."""
    if not isinstance(item, Line) or item.sides[-1] != ZERO:
        return False
    left = expand(item.sides[0], keep_names=True)
    return len(left.terms) == len(left.factors) == 1 and isinstance(left.factors[0], Symbol)


def _title(step: Step) -> str:
    return inline_html(step.title) if step.is_label else escape(step.title)


def _step(step: Step) -> str:
    body = _items(step.items)
    if step.figure:
        opening = int(bool(step.items) and isinstance(step.items[0], Words))
        beside = f"{_figure(step.figure(True))}<div>{_items(step.items[opening:])}</div>"
        body = f'{_items(step.items[:opening])}<div class="beside">{beside}</div>'
    kind = "heading" if step.is_heading else "step"
    kind += " long" * (len(step.items) > _MOST_UNBROKEN)
    return f'<section class="{kind}"><h2>{_title(step)}</h2>{body}</section>'


def _figure(svg: str, caption: str = "") -> str:
    caption = f"<figcaption>{escape(caption)}</figcaption>" if caption else ""
    return f"<figure>{svg}{caption}</figure>" if svg else ""


def _prose(prose: Prose) -> str:
    return "".join(escape(part) if isinstance(part, str) else mathml.inline(part) for part in prose)


def _items(items: Iterable[Item]) -> str:
    return "".join(_line(i) if isinstance(i, Line) else f"<p>{_prose(i.prose)}</p>" for i in items)


def _note(note: str) -> str:
    text = note if note.startswith("(") else f"({note})"
    return f' <span class="note">{escape(text)}</span>' if note else ""


def _line(line: Line) -> str:
    lead = f'<span class="lead">{_prose(line.lead)}</span>' if line.lead else ""
    chain = mathml.chain(line.sides, line.relations, line.unit, line.is_result)
    return f'<div class="line">{lead}{chain}{_note(line.note)}</div>'


def _answers(variant: Variant, conclusions: list[Conclusion]) -> str:
    rows = "".join(
        f"<dt>{inline_html(each.question.label)}</dt><dd>{_answer(variant, each)}</dd>"
        for each in conclusions
    )
    return f'<section class="answers"><h2>Answers</h2><dl>{rows}</dl></section>'


def _answer(variant: Variant, conclusion: Conclusion) -> str:
    question, found = conclusion
    if isinstance(found, frozenset):
        return ", ".join(inline_html(choice) for choice in question.choices if choice in found)
    size, unit = variant.asked(question.name).size_in_file, question.unit.symbol
    amount = value(found)
    if isinstance(amount, tuple):
        return mathml.chain((vector(numbers(part / size for part in amount)),), (), unit, False)
    text = escape(measure(amount / size, unit))
    if size != 1:
        in_file = measure(amount, variant.units.unit_of(question.unit.dimension).symbol)
        text = f"{escape(in_file)} = {text}"
    is_in_space = variant.solution.model.dimensions == 3
    if not (question.sense and amount) or (is_in_space and question.sense in _SENSES):
        return text
    sense = question.sense if amount > 0 else OPPOSITE_SENSE[question.sense]
    return text + _note(_SENSES.get(sense, sense))


def _closing_figures(variant: Variant) -> Iterator[str]:
    if truss := solved_truss(variant):
        caption = f"Forces in {variant.units.force.symbol}: T is tension, and C is compression."
        if len(truss.forces) < len(variant.solution.model.bars):
            caption += " Statics alone does not fix the members that are not listed."
        forces = "".join(f"<li>{escape(force)}</li>" for force in truss.forces)
        body = f'{_figure(truss.svg, caption)}<ul class="forces">{forces}</ul>'
        yield f"<section><h2>The solved truss</h2>{body}</section>"
    for subject, ways, plots in member_diagrams(variant):
        title = "Internal force diagrams" + (f" of {subject}" if subject else "")
        words = (
            f"Walk along {listed(ways)}. Positive values are drawn on your left: tension, a shear "
            "that turns a short piece clockwise, and bending that stretches the right-hand face."
        )
        figures = "".join(_figure(*plot) for plot in plots)
        yield (
            f"<section><h2>{escape(title)}</h2><p>{escape(words)}</p>"
            f'<div class="diagrams">{figures}</div></section>'
        )
