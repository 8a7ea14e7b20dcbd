"""What a text that is being written comes to so far: as much as works, and what is wrong."""

from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from grader.problems import Problem, ProblemError, parse
from grader.problems.errors import suggestion
from grader.problems.examples import example_failures
from grader.problems.near_mechanisms import near_mechanism
from grader.problems.skills import SKILLS
from grader.problems.solution import SECONDS
from grader.service.bank.display import Display, answer_key, display
from grader.service.bank.faults import crashes_as_problem_errors
from grader.statics.deadline import time_limit
from grader.statics.errors import OutOfTime

_MOST_ERRORS = 5


@dataclass
class Preview:
    title: str | None = None  # known once the text can be read, and so saved
    shown: Display | None = None
    key: dict[str, str] = field(default_factory=dict)
    errors: list[ProblemError] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def preview_of(text: str, seed: int) -> Preview:
    """Never raises, since the page that shows it also holds the author's text."""
    preview = Preview()
    try:
        with crashes_as_problem_errors():
            _fill(preview, parse(text), seed)
    except ProblemError as error:
        preview.errors.append(error)
    return preview


def _fill(preview: Preview, problem: Problem, seed: int) -> None:
    preview.title = problem.title
    preview.warnings = [*problem.warnings]
    for skill in problem.skills:
        if skill not in SKILLS and (offer := suggestion(skill, SKILLS)):
            preview.warnings.append(f"The built-in problems have no skill '{skill}'.{offer}")
    variant = problem.variant(seed)
    preview.shown = display(variant)
    preview.key = answer_key(variant)
    preview.warnings += filter(None, [near_mechanism(variant)])
    # Examples that take longer than this are left to the check.
    with suppress(OutOfTime), time_limit(SECONDS):
        preview.errors += islice(example_failures(problem), _MOST_ERRORS)
