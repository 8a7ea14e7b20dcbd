from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from grader.service.assignments.terms import Terms
from grader.service.submissions.scoring import (
    Attempt,
    points_that_count,
    read_shares,
    score_problem,
    write_shares,
)

DUE = datetime(2027, 3, 1, tzinfo=UTC)
HALF, QUARTER = Fraction(1, 2), Fraction(1, 4)
TERMS = Terms(
    due_at=DUE, late_until=DUE + timedelta(hours=48), late_credit=HALF, follow_through_credit=HALF
)


@dataclass(frozen=True)
class Mark:
    position: int
    verdict: str = "incorrect"
    is_choice: bool = False
    sign_only: bool = False
    follows_through: bool = False


def right(position, **details):
    return Mark(position, "correct", **details)


def attempt(hours_late, *marks, variant=1, shares=(HALF, HALF)):
    return Attempt(DUE + timedelta(hours=hours_late), variant, shares, marks)


def earned(*attempts, terms=TERMS):
    return score_problem(attempts, terms).earned


def test_nothing_marked_is_no_score_and_not_zero():
    assert score_problem([], TERMS) is None
    assert earned(attempt(-1, Mark(0))) == 0


def test_each_question_keeps_its_best_credit():
    assert earned(attempt(-2, right(0), Mark(1)), attempt(-1, Mark(0), right(1))) == 1


def test_a_third_of_the_points_is_exact():
    shares = read_shares(write_shares([Fraction(1)] * 3))
    assert earned(attempt(-1, right(0), shares=shares)) * 3 == 1


def test_questions_weigh_as_their_points_do():
    shares = read_shares(write_shares([Fraction(3), Fraction(1)]))
    assert earned(attempt(-1, right(1), shares=shares)) == QUARTER


def test_a_choice_counts_only_its_first_answer_unless_it_can_be_retried():
    attempts = attempt(-2, Mark(0, is_choice=True)), attempt(-1, right(0, is_choice=True))
    assert earned(*attempts) == 0
    assert earned(*attempts, terms=replace(TERMS, choices_can_be_retried=True)) == HALF


def test_a_fresh_variant_has_its_own_first_answer():
    first = attempt(-2, Mark(0, is_choice=True))
    assert earned(first, attempt(-1, right(0, is_choice=True), variant=2)) == HALF


def test_partial_credit_is_the_better_of_the_two_kinds_and_not_their_sum():
    terms = replace(TERMS, sign_credit=QUARTER)
    assert earned(attempt(-1, Mark(0, sign_only=True)), terms=terms) == QUARTER * HALF
    both = Mark(0, sign_only=True, follows_through=True)
    assert earned(attempt(-1, both), terms=terms) == HALF * HALF


def test_late_credit_applies_only_to_what_was_gained_late():
    on_time = attempt(-1, right(0), Mark(1, follows_through=True))
    score = score_problem([on_time, attempt(5, right(0), right(1))], TERMS)
    assert score.kept == (1, HALF + HALF * HALF)
    assert score.is_late


def test_a_late_attempt_that_gains_nothing_is_not_called_late():
    assert not score_problem([attempt(-1, right(0)), attempt(5, right(0))], TERMS).is_late


def test_results_on_different_questions_are_not_added_together():
    thirds = (Fraction(1, 3),) * 3
    edited = attempt(-1, right(1), right(2), variant=2, shares=thirds)
    assert earned(attempt(-2, right(0)), edited) == Fraction(2, 3)


def test_an_excusal_beats_an_override_which_beats_what_was_earned():
    def counted(earned, override=None, is_excused=False, is_missing=False):
        return points_that_count(
            earned, override=override, is_excused=is_excused, is_missing=is_missing
        )

    assert counted(7, override=9, is_excused=True, is_missing=True) is None
    assert counted(7, override=0) == 0
    assert counted(7, is_missing=True) == 7
    assert counted(None, is_missing=True) == 0
    assert counted(None) is None


marks = st.builds(
    Mark,
    position=st.integers(0, 1),
    verdict=st.sampled_from(["correct", "incorrect"]),
    is_choice=st.booleans(),
    follows_through=st.booleans(),
)
histories = st.dictionaries(st.integers(-60, 60), marks, min_size=2, max_size=6).map(
    lambda by_hour: [attempt(hour, mark) for hour, mark in sorted(by_hour.items())]
)
quickly = settings(max_examples=60, deadline=None)


@quickly
@given(histories)
def test_one_more_attempt_never_lowers_a_score(history):
    assert 0 <= earned(*history[:-1]) <= earned(*history) <= 1


@quickly
@given(histories)
def test_the_order_of_arrival_does_not_matter(history):
    assert earned(*history) == earned(*reversed(history))


@quickly
@given(histories, st.integers(-100, 100))
def test_an_extension_can_only_help(history, hours):
    extended = TERMS.extended([(DUE + timedelta(hours=hours), 0)])
    assert earned(*history, terms=extended) >= earned(*history)
