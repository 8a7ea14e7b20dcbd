import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.solutions.algebra.expressions import Num, Symbol, call, number, times, total
from grader.solutions.algebra.numerals import numeral
from grader.solutions.algebra.polynomials import simplified
from grader.solutions.algebra.solving import solve_for

X = Symbol("x", guess=37.0)
small = st.integers(-9, 9).map(lambda n: Num(float(n)))
waves = st.builds(lambda f, n: call(f, total([X, n])), st.sampled_from(["sin", "cos"]), small)
expressions = st.recursive(
    small | st.just(X) | waves,
    lambda inner: st.builds(call, st.sampled_from(["sum", "product"]), inner, inner),
    max_leaves=5,
)


@given(expressions)
def test_multiplying_out_keeps_the_value(expr):
    assert number(simplified(expr)) == pytest.approx(number(expr), rel=1e-8, abs=1e-7)


@pytest.mark.parametrize(
    ("a", "b", "c", "root"),
    [(1, -1, 0, 45), (1, 1, 0, 135), (2, 0, -1, 60), (0, 2, -1, 150), (3, 4, -2.5, 113.1301)],
)
def test_an_angle_is_found_in_closed_form_in_the_quadrant_that_is_meant(a, b, c, root):
    angle = Symbol("theta", "°", guess=root + 2.0)
    terms = [times(Num(a), call("cos", angle)), times(Num(b), call("sin", angle)), Num(c)]

    *_, line = solve_for(angle, total(terms))

    assert angle.amount == pytest.approx(root, abs=1e-4)
    assert line.note == ""


@pytest.mark.parametrize(
    ("amount", "printed"),
    [(2.5, "2.5"), (-1 / 3, "−0.3333"), (2.49999123, "2.500"), (123456.7, "123457"), (-0.0, "0")],
)
def test_a_number_prints_exactly_or_to_four_figures(amount, printed):
    assert numeral(amount) == printed
