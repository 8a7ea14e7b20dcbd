"""The built-in bank: each problem is fit to assign, and together they carry a course."""

import math
from collections import Counter
from functools import cache

import pytest

from grader.checking import check_problem
from grader.problems import load, parse
from grader.problems.skills import SKILLS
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

each_problem = pytest.mark.parametrize("name", NAMES)


@cache
def problem_named(name):
    return load(BANK / f"{name}.yaml")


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
            2 if vary.mirror else 1,
        ]
    )


@each_problem
def test_examples_hold_and_variants_pass_the_check(name):
    problem = problem_named(name)
    report = check_problem(problem, variants=2)
    assert report.failures == []
    assert report.variants == 2
    assert problem.warnings == []


@each_problem
def test_a_variant_written_out_gives_the_same_questions_and_answers(name):
    variant = problem_named(name).variant(seed=3)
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
    assert sum(bool(vary.points or vary.ask) for vary in varied) >= 30


def test_no_two_problems_share_a_title_or_a_text(problems):
    assert len({problem.title for problem in problems}) == len(problems)
    assert len({problem.document.text for problem in problems}) == len(problems)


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
