import pytest

from grader.marking import InvalidAnswer, read_answer
from tests.marking.reading.boxes import PLANE, SPACE, SPACE_POUNDS
from tests.marking.reading.test_numbers import assert_reads, each


@pytest.mark.parametrize(
    "typed",
    [
        *each("""
        (-10, 7.5) | (-10,7.5)kN | [-10, 7.5] | <-10, 7.5> | ⟨−10, 7.5⟩ kN | {-10; 7,5}
        (-10, 7,5) | -10, 7.5 | -10,7.5 | [-10 7.5] | (-10 kN, 7500 N) | -10000, 7500 N
        (-10 kN, 7.5) | (-20/2, 15 sin 30) | (-10, 7.5, 0) | (10 left, 7.5 up)
        (-10, 7.5) x 10^3 N | (-10,000.0, 7,500.0) N | R = (-10, 7.5) | Ax = -10, Ay = 7.5
        (-10, 7.5) (kN) | (-10 000, 7 500) N | (-10, 7.5 kN) | -10i + 7.5j | 7.5j-10i
        -10 î + 7.5 ĵ | -10I+7.5J | -10*i + 7,5*j | {-10i + 7.5j} kN | -10000i + 7500j N
        -(10 kN)i + (7.5 kN)j | -10000 N i + 7500 N j | -10i kN + 7.5j kN | 7.5j + -10i
        (-10i, 7.5j) | <-10i + 7.5j> | 12.5(-0.8i + 0.6j) | -10i + 15/2 j | -10i + 7.5j + 0k
        -10 x̂ + 7.5 ŷ | -10 i-hat + 7.5 j hat | -10𝐢 + 7.5𝐣 | -1e4i + 7.5e3j N
        (-10i + 7.5j)x10^3 N | -10e_x + 7.5e_y | -10i+7.5jkN | R_A = -10i + 7.5j kN.
        -10kNi+7.5kNj | -10\\hat{i} + 7.5\\hat{j}
        """),
        ["-10", "7.5"],
        ["10 kN ←", "7500 N"],
        ["-10i", "7,5 j"],
        ["(-10, 7.5)", ""],
        ["-10i + 7.5j"],
    ],
)
def test_every_spelling_of_one_vector_reads_the_same(typed):
    assert_reads(PLANE, typed, [-10, 7.5])


@pytest.mark.parametrize(
    "typed",
    [
        *each("""
        12.5 | 12,5 | 12,5 kN | (12.5) | -10 7.5 | (-10,7,5) | (-10,7,0) | (1, 2, 3)
        (1, 2, 3, 4) | (-10, ) | (-10, 7.5 | (-10000 N, 7.5) | (-10 kN, 7.5 kN) N
        (-10, 7.5) m | (-10, 7.5) left | (10 up, 7.5 left) | y = 7.5, x = -10 | -10i + 7.5
        -10i 7.5j | -10i + 7.5i | -10i + 7.5j + 2k | -10000 N i + 7.5j | 10i * 7.5j
        12.5 ∠ 143° | (1,250, 3) | (-10, 7.5) + 1 | (-10, 7.5)*2 + 1 | (nan, 1) | 1e999i
        i10 + j7.5
        """),
        ["-10", ""],
        ["-10", "7.5", "0"],
        ["-10", "seven"],
    ],
)
def test_an_unclear_or_incomplete_vector_is_invalid(typed):
    with pytest.raises(InvalidAnswer):
        read_answer(PLANE, typed)


@pytest.mark.parametrize(
    ("question", "typed", "value"),
    [
        (SPACE, "3i - j + 5k N·m", [3, -1, 5]),
        (SPACE, "-5k", [0, 0, -5]),
        (SPACE, "(3i - 5k) kN-m", [3000, 0, -5000]),
        (SPACE, "3i N-m - 5k N-m", [3, 0, -5]),
        (SPACE, "(1,250,3)", [1, 250, 3]),
        (SPACE, ["3", "-1", "5k"], [3, -1, 5]),
        (SPACE_POUNDS, "(1, 2, 3) k", [1000, 2000, 3000]),
        (SPACE_POUNDS, "i + 2j + 3k lb", [1, 2, 3]),
    ],
)
def test_vectors_in_space(question, typed, value):
    assert_reads(question, typed, value)


@pytest.mark.parametrize("typed", ["(3, 4)", "3i + 4j + 5kN·m", ["3", "4", ""]])
def test_a_vector_in_space_needs_its_third_component_to_be_clear(typed):
    with pytest.raises(InvalidAnswer):
        read_answer(SPACE, typed)


def test_a_k_in_the_z_box_of_a_force_in_pounds_may_be_an_axis_or_a_kip():
    with pytest.raises(InvalidAnswer, match="kip"):
        read_answer(SPACE_POUNDS, ["1", "2", "3k"])


def test_a_bad_box_is_named():
    with pytest.raises(InvalidAnswer, match="In the y component"):
        read_answer(PLANE, ["1", "2 m"])


def test_the_preview_lists_the_components():
    assert read_answer(PLANE, "7500j - 10000i N").shown == "(−10, 7.5) kN"
