"""The built-in bank: each problem is fit to assign, and together they carry a course."""

import math
import re
from collections import Counter, defaultdict
from functools import cache
from itertools import combinations

import pytest

from grader.checking import as_read, check_problem
from grader.problems import ProblemError, load, parse
from grader.problems.expressions.tree import Call, Name
from grader.problems.expressions.values import COMPARISONS
from grader.problems.queries import QUERIES
from grader.problems.skills import SKILLS
from grader.problems.units import ANGLE, LENGTH
from grader.problems.writing import variant_file
from grader.shipped import shipped_folder

BANK = shipped_folder("problem_bank")
NAMES = sorted(f"{path.parent.name}/{path.stem}" for path in BANK.glob("*/*.yaml"))
CENTRAL_SKILLS = [
    "components",
    "moment-2d",
    "particle-2d",
    "joints",
    "sections",
    "beam-reactions",
    "distributed-load",
    "pin-forces",
    "internal-forces",
    "incline",
]

# What takes a component or a size of a query's value, or compares it.
READINGS = {"x", "y", "z", "negate", "norm", "abs", "and", "or", "not", *COMPARISONS}

each_problem = pytest.mark.parametrize("name", NAMES)


@cache
def problem_named(name):
    return load(BANK / f"{name}.yaml")


@cache
def variant_of(name, seed):
    return problem_named(name).variant(seed)


@pytest.fixture
def problems():
    return [problem_named(name) for name in NAMES]


def number_of_draws(problem):
    """Fair or not. A parameter whose range depends on another counts as one value."""
    vary = problem.document.vary
    drawn = problem.definition(problem.variation.form(None, {})).namespace.drawn
    return math.prod(
        [
            *(parameter.count or 1 for parameter in drawn.values()),
            *(len(options) for options in vary.points.values()),
            *(math.comb(len(pool.among), pool.count) for pool in vary.ask),
            2 ** len(vary.optional),
            2 if vary.mirror else 1,
        ]
    )


@each_problem
def test_examples_hold_and_variants_pass_the_check(name):
    problem = problem_named(name)
    report = check_problem(problem, variants=2)
    assert report.failures == []
    assert report.variants == 2
    assert problem.warnings == report.warnings == []


@each_problem
def test_a_variant_written_out_gives_the_same_questions_and_answers(name):
    variant = variant_of(name, 3)
    plain = parse(variant_file(variant))
    again = plain.variant(seed=4)
    assert number_of_draws(plain) == 1
    assert again.questions == variant.questions
    answers = again.answers()
    for question, answer in variant.answers().items():
        assert answers[question] == pytest.approx(answer)


@each_problem
def test_a_problem_is_filed_rated_and_has_a_worked_example(name):
    problem = problem_named(name)
    assert name.startswith(f"{problem.topic}/")
    assert problem.difficulty in (1, 2, 3)
    assert set(problem.skills) <= SKILLS.keys()
    assert problem.topic in {SKILLS[skill].topic for skill in problem.skills}
    assert problem.document.examples
    assert "# " in problem.text_of_file.partition("\nexamples:")[2]


def with_geometry_of(other, variant):
    """The same loads and questions, with the other's lengths, angles and layout."""
    sizes = {
        name: value
        for name, value in other.drawn["parameters"].items()
        if other.unit_of(name).dimension in (LENGTH, ANGLE)
    }
    # A stand-in may only move a load, so that is no change of layout.
    optional = variant.problem.document.vary.optional
    layout = {key: state for key, state in other.form.points if key in optional}
    drawn = variant.drawn
    changes = {"parameters": drawn["parameters"] | sizes, "points": drawn["points"] | layout}
    return variant.problem.restore(drawn | changes)


def differ(one, other):
    first = one[0] if isinstance(one, list) and one else one
    return other != (pytest.approx(one, rel=0.02) if isinstance(first, float) else one)


def geometry_matters(name):
    for first, second in combinations(range(3, 9), 2):
        variant = variant_of(name, first)
        reshaped = with_geometry_of(variant_of(name, second), variant)
        try:
            answers = reshaped.answers()
        except ProblemError:
            continue
        if any(differ(was, answers[asked]) for asked, was in variant.answers().items()):
            return as_read(reshaped) != as_read(variant)
    return False


def test_in_every_problem_the_drawn_geometry_changes_the_page_and_an_answer():
    assert [name for name in NAMES if not geometry_matters(name)] == []


def typed_into(node, unknowns):
    """The names and arithmetic around the queries of a question."""
    if isinstance(node, Call) and node.label in QUERIES:
        return []
    if isinstance(node, Name):
        return [] if node.label in unknowns else [node.label]
    is_reading = not node.parts or node.label in READINGS
    inner = [each for part in node.parts for each in typed_into(part, unknowns)]
    return inner if is_reading else [node.label, *inner]


def test_where_there_is_a_structure_no_answer_is_a_typed_formula(problems):
    typed = {
        (problem.title, name): found
        for problem in problems
        if problem.document.supports or problem.document.contacts or problem.document.drums
        for definition in [problem.definition(problem.variation.form(None, {}))]
        for name, asked in definition.asked.items()
        for formula in asked.formulas
        if (found := typed_into(formula.tree, definition.unknowns))
    }
    assert typed == {}


def test_no_one_guess_answers_most_variants_of_a_determinacy_problem(problems):
    counting = [it for it in problems if any("determinacy" in skill for skill in it.skills)]
    assert counting
    for problem in counting:
        guesses = Counter(
            tuple(it for it in problem.variant(seed).answers().values() if type(it) is not float)
            for seed in range(16)
        )
        assert len(guesses) >= 4, problem.title
        assert max(guesses.values()) <= 9, problem.title


def test_every_problem_has_a_thousand_draws():
    assert [name for name in NAMES if number_of_draws(problem_named(name)) < 1000] == []


def test_there_are_120_problems_and_25_of_each_topic(problems):
    topics = Counter(problem.topic for problem in problems)
    assert topics.total() >= 120
    assert min(topics[topic] for topic in ("truss", "frame", "friction", "vector")) >= 25


def test_a_fifth_are_in_us_customary_units(problems):
    assert sum(problem.units.is_customary for problem in problems) >= len(problems) / 5


def test_thirty_draw_their_points_or_questions_and_not_only_a_mirror_image(problems):
    varied = [problem.document.vary for problem in problems]
    assert sum(bool(vary.points or vary.optional or vary.ask) for vary in varied) >= 30


def test_no_two_problems_share_a_title_or_a_text(problems):
    assert len({problem.title for problem in problems}) == len(problems)
    assert len({problem.document.text for problem in problems}) == len(problems)


def test_no_two_problems_put_the_same_questions_to_the_same_structure(problems):
    sections = ("points", "bars", "bodies", "cables", "supports", "contacts", "loads", "ask")
    alike = defaultdict(list)
    for problem in problems:
        written = problem.written(problem.variation.form(None, {}))
        without_numbers = re.sub(r"[\d.]+", "", repr([written.get(key) for key in sections]))
        alike[without_numbers].append(problem.title)
    assert [titles for titles in alike.values() if len(titles) > 1] == []


def test_drawn_numbers_are_round():
    drawn = [it for name in NAMES for it in variant_of(name, 3).exact.values()]
    numbers = [part for it in drawn for part in (it if isinstance(it, tuple) else [it])]
    assert [it for it in numbers if len(it.normalize().as_tuple().digits) > 3] == []


def test_a_problem_that_weighs_a_mass_says_what_gravity_to_take(problems):
    weighing = [problem for problem in problems if "weight(" in problem.text_of_file]
    assert weighing
    assert [problem.title for problem in weighing if "$g$ = " not in problem.document.text] == []


def test_every_skill_has_a_problem(problems):
    assert {skill for problem in problems for skill in problem.skills} == SKILLS.keys()


@pytest.mark.parametrize("skill", CENTRAL_SKILLS)
def test_a_central_skill_has_several_problems_of_differing_difficulty(problems, skill):
    levels = [problem.difficulty for problem in problems if skill in problem.skills]
    assert len(levels) >= 3
    assert len(set(levels)) >= 2
